package io.batchfront.discovery.arrival;

import io.batchfront.discovery.calendar.OpenHours;
import io.batchfront.discovery.calendar.WorkObservations;
import io.batchfront.discovery.distribution.FittedDistribution;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.Sample;
import io.batchfront.discovery.log.Trace;
import io.batchfront.model.Arrivals;
import io.batchfront.model.Distribution;
import io.batchfront.model.calendar.Week;
import io.batchfront.simulation.random.RandomKey;
import java.util.Arrays;
import java.util.stream.IntStream;

/** When cases arrive, and how far apart. */
public final class DiscoveredArrivals {
    /** With fewer cases, the hours of all work fill in the calendar. */
    private static final int ENOUGH = 30;

    private static final double RATE_TOLERANCE = 0.02;
    private static final int DRAWS = 20_000;
    private static final int HALVINGS = 16;
    private static final double MOST_STRETCH = 20;

    private DiscoveredArrivals() {}

    public static Arrivals of(EventLog log, OpenHours anyWork) {
        long[] times = log.traces().stream().mapToLong(Trace::arrival).sorted().toArray();
        int last = times.length - 1;
        WorkObservations observations = new WorkObservations(times[0], times[last]);
        Arrays.stream(times).forEach(time -> observations.add(time, time));
        OpenHours hours = times.length < ENOUGH ? observations.hours().or(anyWork) : observations.hours();
        if (last == 0) {
            double alone = Math.max(log.traces().get(0).span(), Week.HOUR) / 1000.0;
            return new Arrivals(new Distribution.Fixed(alone), hours.calendar());
        }
        Sample all =
                Sample.of(IntStream.range(0, last).mapToDouble(at -> hours.between(times[at], times[at + 1]) / 1000.0));
        Sample unbroken = Sample.of(IntStream.range(0, last)
                .filter(at -> hours.between(times[at], times[at + 1]) == times[at + 1] - times[at])
                .mapToDouble(at -> (times[at + 1] - times[at]) / 1000.0));
        FittedDistribution gap =
                FittedDistribution.of(unbroken.size() >= 0.75 * last && unbroken.mean() > 0 ? unbroken : all);
        return new Arrivals(atRate(gap, hours, all.mean()).distribution(), hours.calendar());
    }

    /** A simulated gap runs on through closed hours and is then cut short, so it is stretched to give the log's rate. */
    private static FittedDistribution atRate(FittedDistribution gap, OpenHours hours, double wanted) {
        if (Math.abs(meanWorkingGap(gap, hours) - wanted) <= RATE_TOLERANCE * wanted) {
            return gap;
        }
        double low = wanted / 2;
        double high = wanted * MOST_STRETCH * Week.LENGTH / hours.calendar().openMillisPerWeek();
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = Math.sqrt(low * high);
            if (meanWorkingGap(gap.withMean(middle), hours) < wanted) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return gap.withMean(high);
    }

    private static double meanWorkingGap(FittedDistribution gap, OpenHours hours) {

        long time = 0;
        for (int draw = 0; draw < DRAWS; draw++) {
            time = hours.nextOpen(time + Math.round(1000 * gap.quantile(RandomKey.uniform(RandomKey.of(0, draw)))));
        }
        return hours.between(0, time) / 1000.0 / DRAWS;
    }
}
