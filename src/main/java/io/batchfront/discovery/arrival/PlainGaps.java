package io.batchfront.discovery.arrival;

import io.batchfront.discovery.calendar.OpenHours;
import io.batchfront.discovery.distribution.FittedDistribution;
import io.batchfront.discovery.log.Sample;
import io.batchfront.model.Arrivals;
import io.batchfront.model.calendar.Week;
import io.batchfront.simulation.random.RandomKey;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Arrivals one by one, a drawn gap apart: the form that other simulators read too. */
final class PlainGaps {
    private static final double RATE_TOLERANCE = 0.02;
    private static final int DRAWS = 10_000;
    private static final int HALVINGS = 12;
    private static final double MOST_STRETCH = 20;

    private PlainGaps() {}

    /**
     * @param times at least two, in order
     * @param fit finds the shape of the gaps
     */
    static Arrivals of(long[] times, OpenHours hours, Function<Sample, FittedDistribution> fit) {
        int last = times.length - 1;
        Sample all =
                Sample.of(IntStream.range(0, last).mapToDouble(at -> hours.between(times[at], times[at + 1]) / 1000.0));
        Sample unbroken = Sample.of(IntStream.range(0, last)
                .filter(at -> hours.between(times[at], times[at + 1]) == times[at + 1] - times[at])
                .mapToDouble(at -> (times[at + 1] - times[at]) / 1000.0));
        FittedDistribution gap = fit.apply(unbroken.size() >= 0.75 * last && unbroken.mean() > 0 ? unbroken : all);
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
