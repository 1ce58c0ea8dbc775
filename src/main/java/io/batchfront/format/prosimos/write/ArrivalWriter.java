package io.batchfront.format.prosimos.write;

import static io.batchfront.format.json.JsonTrees.list;
import static io.batchfront.format.json.JsonTrees.number;
import static io.batchfront.format.json.JsonTrees.object;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.prosimos.ArrivalReader;
import io.batchfront.model.Arrivals;
import io.batchfront.model.Distribution;
import io.batchfront.model.Warning;
import io.batchfront.model.arrival.ArrivalSource;
import io.batchfront.model.arrival.GroupSizes.SizeShare;
import io.batchfront.model.arrival.Timing;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.simulation.random.InverseCdf;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes arrivals. What a gap and a calendar cannot say goes into our own section, beside the nearest that they can. */
public final class ArrivalWriter {
    private static final Warning.Kind UNSAID = new Warning.Kind("arrivals-not-exported");
    private static final int QUANTILES = 2000;
    private static final double LONGEST_GAP = 20;

    private ArrivalWriter() {}

    static void write(Arrivals arrivals, ObjectNode root) {
        Timing.Gaps gaps = arrivals.plain().orElseGet(() -> nearest(arrivals));
        root.set("arrival_time_distribution", DistributionWriter.write(gaps.gap(), object()));
        root.set("arrival_time_calendar", CalendarWriter.periods(gaps.calendar()));
        if (arrivals.plain().isEmpty()) {
            root.set(ArrivalReader.SOURCES, list(arrivals.sources(), ArrivalWriter::source));
        }
    }

    /** For a file that is meant for Prosimos. */
    static List<Warning> warnings(Arrivals arrivals) {
        return arrivals.plain().isPresent()
                ? List.of()
                : List.of(UNSAID.of("Prosimos has no arrivals in groups, at set times or at rates that vary."
                        + " Batchfront reads them from arrival_sources; Prosimos will draw cases one by one from"
                        + " arrival_time_distribution, so its waits for a batch will differ."));
    }

    public static double mean(Distribution distribution) {
        InverseCdf inverse = InverseCdf.of(distribution);
        return IntStream.range(0, QUANTILES)
                        .mapToDouble(slice -> inverse.at((slice + 0.5) / QUANTILES))
                        .sum()
                / QUANTILES;
    }

    /** Single cases at random in the same hours, about as many a week. Each opening brings one beside the drawn ones. */
    private static Timing.Gaps nearest(Arrivals arrivals) {
        WeeklyCalendar calendar = arrivals.calendar();
        double cases = arrivals.sources().stream()
                .mapToDouble(source ->
                        groupsPerWeek(source.timing()) * source.sizes().mean())
                .sum();
        double drawn = cases - openings(calendar);
        double gap = (drawn > 0 ? calendar.openMillisPerWeek() / drawn : Week.LENGTH / cases) / 1000;
        return new Timing.Gaps(new Distribution.Exponential(gap, 0, LONGEST_GAP * gap), calendar, 1);
    }

    private static double groupsPerWeek(Timing timing) {
        if (timing instanceof Timing.Gaps gaps) {
            double gap = 1000 * mean(gaps.gap());
            return gaps.pace()
                    * Math.min(
                            Week.LENGTH / gap, gaps.calendar().openMillisPerWeek() / gap + openings(gaps.calendar()));
        }
        if (timing instanceof Timing.Rates rates) {
            return rates.rates().stream()
                    .mapToDouble(rate -> rate.groupsPerHour()
                            * (rate.period().end() - rate.period().begin())
                            / Week.HOUR)
                    .sum();
        }
        return ((Timing.Timetable) timing).times().size();
    }

    private static int openings(WeeklyCalendar calendar) {
        return calendar.equals(WeeklyCalendar.ALWAYS) ? 0 : calendar.periods().size();
    }

    private static JsonNode source(ArrivalSource source) {
        ObjectNode entry = object();
        if (source.timing() instanceof Timing.Gaps gaps) {
            entry.set("gap", DistributionWriter.write(gaps.gap(), object()));
            entry.set("calendar", CalendarWriter.periods(gaps.calendar()));
            entry.set("pace", number(gaps.pace()));
        } else if (source.timing() instanceof Timing.Rates rates) {
            entry.set("rates", rates(rates.rates()));
            if (!rates.spacing().equals(Timing.Rates.POISSON)) {
                entry.set("spacing", DistributionWriter.write(rates.spacing(), object()));
            }
        } else if (source.timing() instanceof Timing.Timetable timetable) {
            entry.set("times", CalendarWriter.times(timetable.times()));
            if (!timetable.lateness().equals(Timing.Timetable.PUNCTUAL)) {
                entry.set("lateness", DistributionWriter.write(timetable.lateness(), object()));
            }
        }
        List<SizeShare> shares = source.sizes().shares();
        return entry.set(
                "group_size",
                shares.size() == 1
                        ? number(shares.get(0).size())
                        : list(
                                shares,
                                share -> object().put("size", share.size())
                                        .set("probability", number(share.probability()))));
    }

    /** Periods with one rate are written together, so that days in a row share their entries. */
    private static JsonNode rates(List<Timing.Rate> rates) {
        Map<Double, List<WeeklyCalendar.Period>> byRate = rates.stream()
                .collect(Collectors.groupingBy(
                        Timing.Rate::groupsPerHour,
                        LinkedHashMap::new,
                        Collectors.mapping(Timing.Rate::period, Collectors.toList())));
        return list(byRate.entrySet().stream()
                .flatMap(same -> CalendarWriter.periods(new WeeklyCalendar(same.getValue()))
                        .valueStream()
                        .map(period -> ((ObjectNode) period).<JsonNode>set("per_hour", number(same.getKey())))));
    }
}
