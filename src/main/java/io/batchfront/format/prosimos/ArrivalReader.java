package io.batchfront.format.prosimos;

import io.batchfront.format.Suggestions;
import io.batchfront.format.Weekdays;
import io.batchfront.format.json.Bounds;
import io.batchfront.format.json.JsonField;
import io.batchfront.format.prosimos.write.ArrivalWriter;
import io.batchfront.model.Arrivals;
import io.batchfront.model.Distribution;
import io.batchfront.model.arrival.ArrivalSource;
import io.batchfront.model.arrival.GroupSizes;
import io.batchfront.model.arrival.GroupSizes.SizeShare;
import io.batchfront.model.arrival.Timing;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a parameters file's arrivals: our own section if it is there, and else Prosimos's gap and calendar. */
public final class ArrivalReader {
    public static final String SOURCES = "arrival_sources";

    private static final int MOST_SOURCES = 200;
    private static final int MOST_RATES = 2016;
    private static final Bounds SIZE = new Bounds("a whole number from 0 to 100,000", 0, GroupSizes.LARGEST, true);
    private static final Bounds PACE = new Bounds("a number from 0.000001 to 1,000,000", 1e-6, 1e6, false);
    private static final Bounds PER_HOUR = new Bounds("a number from 0 to 1e9", 0, 1e9, false);
    private static final double SUM_TOLERANCE = 0.02;
    /** Empty groups are drawn one by one, so nearly all may not be empty. */
    private static final double LEAST_FILLED = 1e-4;

    private static final Map<String, List<String>> KEYS_BY_KIND = Map.of(
            "times", List.of("times", "lateness", "group_size"),
            "rates", List.of("rates", "spacing", "group_size"),
            "gap", List.of("gap", "calendar", "pace", "group_size"));

    private final ModelDraft draft;
    private final Calendars calendars;

    ArrivalReader(ModelDraft draft, Calendars calendars) {
        this.draft = draft;
        this.calendars = calendars;
    }

    /** Empty after an error. */
    Optional<Arrivals> read(JsonField root) {
        JsonField section = root.get(SOURCES);
        if (section.isEmpty()) {
            Optional<Distribution> gap =
                    draft.findings().attempt(() -> Distributions.duration(root.get("arrival_time_distribution")));
            WeeklyCalendar calendar = calendar(root.get("arrival_time_calendar"));
            return gap.map(found -> new Arrivals(found, calendar));
        }
        return draft.findings()
                .attempt(() -> new Arrivals(draft.readEach(atMost(section, MOST_SOURCES, "sources"), this::source)));
    }

    private WeeklyCalendar calendar(JsonField periods) {
        return periods.isEmpty() ? WeeklyCalendar.ALWAYS : calendars.crisp(periods);
    }

    private ArrivalSource source(JsonField entry) {
        List<String> kinds = Stream.of("times", "rates", "gap")
                .filter(kind -> entry.get(kind).isPresent())
                .toList();
        if (kinds.size() != 1) {
            throw entry.error("expected one of times, rates and gap, but found "
                    + (kinds.isEmpty() ? "none" : String.join(" and ", kinds)));
        }
        List<String> keys = KEYS_BY_KIND.getOrDefault(kinds.get(0), List.of());
        for (String key : entry.members().keySet()) {
            if (!keys.contains(key)) {
                throw entry.error("expected only the keys %s, but found %s"
                        .formatted(String.join(", ", keys), Suggestions.quoted(key)));
            }
        }
        Timing timing = switch (kinds.get(0)) {
            case "times" -> timetable(entry);
            case "rates" -> rates(entry);
            default ->
                new Timing.Gaps(
                        Distributions.duration(entry.get("gap")),
                        calendar(entry.get("calendar")),
                        entry.get("pace").number(PACE, 1));
        };
        return new ArrivalSource(timing, sizes(entry.get("group_size")));
    }

    private static Timing timetable(JsonField entry) {
        List<Integer> times = entry.get("times").nonEmptyList("times").stream()
                .flatMap(ArrivalReader::timesOfWeek)
                .toList();
        JsonField lateness = entry.get("lateness");
        return new Timing.Timetable(
                times, lateness.isEmpty() ? Timing.Timetable.PUNCTUAL : Distributions.duration(lateness));
    }

    private static Stream<Integer> timesOfWeek(JsonField item) {
        return new WeeklyHours(
                        item.get("from").required(Weekdays::parse),
                        item.get("to").required(Weekdays::parse),
                        item.get("time").required(WeeklyHours::timeOfDay),
                        Week.DAY)
                .periods()
                .map(WeeklyCalendar.Period::begin);
    }

    private static Timing rates(JsonField entry) {
        JsonField list = atMost(entry.get("rates"), MOST_RATES, "rates");
        JsonField spacing = entry.get("spacing");
        Timing.Rates rates = new Timing.Rates(
                list.nonEmptyList("rates").stream().flatMap(ArrivalReader::rate).toList(),
                spacing.isEmpty() ? Timing.Rates.POISSON : Distributions.duration(spacing));
        if (rates.rates().isEmpty()) {
            throw list.error("expected a period with a rate above 0, but found none, so no case would arrive");
        }
        double mean = ArrivalWriter.mean(rates.spacing());
        if (Math.abs(mean - 1) > 0.1) {
            throw spacing.error(String.format(Locale.ROOT, "expected a mean of 1, but found %.3g", mean));
        }
        return rates;
    }

    private static Stream<Timing.Rate> rate(JsonField item) {
        double perHour = item.get("per_hour").number(PER_HOUR);
        return WeeklyHours.read(item).periods().map(period -> new Timing.Rate(period, perHour));
    }

    private static GroupSizes sizes(JsonField field) {
        List<SizeShare> shares = field.node().isArray()
                ? field.nonEmptyList("sizes").stream()
                        .map(item -> new SizeShare(
                                (int) item.get("size").number(SIZE),
                                item.get("probability").number(Bounds.PROBABILITY)))
                        .toList()
                : List.of(new SizeShare((int) field.number(SIZE, 1), 1));
        double sum = shares.stream().mapToDouble(SizeShare::probability).sum();
        if (Math.abs(sum - 1) > SUM_TOLERANCE) {
            throw field.error(
                    String.format(Locale.ROOT, "expected probabilities that add up to 1, but found %.4g", sum));
        }
        if (shares.stream()
                        .filter(share -> share.size() > 0)
                        .mapToDouble(SizeShare::probability)
                        .sum()
                < LEAST_FILLED) {
            throw field.error("expected a size above 0 for at least one group in 10,000, but found empty groups");
        }
        return new GroupSizes(shares);
    }

    private static JsonField atMost(JsonField list, int most, String things) {
        if (list.node().size() > most) {
            throw list.error("expected at most %s %s, but found %s"
                    .formatted(most, things, list.node().size()));
        }
        return list;
    }
}
