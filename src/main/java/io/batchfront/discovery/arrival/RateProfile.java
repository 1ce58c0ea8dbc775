package io.batchfront.discovery.arrival;

import static io.batchfront.discovery.calendar.OpenHours.GRANULE;
import static io.batchfront.discovery.calendar.OpenHours.PER_DAY;
import static io.batchfront.discovery.calendar.OpenHours.PER_WEEK;

import io.batchfront.discovery.calendar.OpenHours;
import io.batchfront.discovery.log.Sample;
import io.batchfront.model.arrival.Timing;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;

/** A rate of arrivals that is a daily pattern times a weekday's factor. Each has a step only where the counts prove one. */
final class RateProfile {
    /** Twice the log-likelihood that a step must gain, if arrivals are no burstier than random ones. */
    private static final double PROOF = 16;

    private static final double MOST_BURSTINESS = 10;
    private static final MathContext DIGITS = new MathContext(4);

    /** By half hour of the week: arrivals, and how often the log covers it while it is open. */
    private final double[] counts = new double[PER_WEEK];

    private final double[] exposure = new double[PER_WEEK];
    private final double[] shape = new double[PER_WEEK];
    private final long[] times;
    private final double threshold;
    private final boolean flat;

    /** @param times in order; at least one */
    RateProfile(long[] times, OpenHours hours) {
        this.times = times;
        BitSet open = hours.granules();
        long first = times[0];
        long last = Math.max(first + Week.HOUR, times[times.length - 1]);
        open.stream().forEach(granule -> exposure[granule] = covered(granule, last) - covered(granule, first));
        Arrays.stream(times).filter(hours::isOpen).forEach(time -> counts[granuleOf(time)]++);
        Sample gaps =
                Sample.of(IntStream.range(1, times.length).mapToDouble(at -> hours.between(times[at - 1], times[at])));
        double variation = gaps.mean() > 0 ? gaps.deviation() / gaps.mean() : 1;
        threshold = PROOF * Math.max(1, Math.min(MOST_BURSTINESS, variation * variation));
        double[] daily = steps(hours.timesOfDay().stream().toArray(), granule -> granule % PER_DAY, exposure);
        double[] expected = IntStream.range(0, PER_WEEK)
                .mapToDouble(granule -> exposure[granule] * daily[granule % PER_DAY])
                .toArray();
        double[] onDay = totals(counts, granule -> granule / PER_DAY);
        double[] dueOnDay = totals(expected, granule -> granule / PER_DAY);
        int[] quietestFirst = open.stream()
                .map(granule -> granule / PER_DAY)
                .distinct()
                .boxed()
                .sorted(Comparator.comparingDouble(day -> dueOnDay[day] > 0 ? onDay[day] / dueOnDay[day] : 1))
                .mapToInt(day -> day)
                .toArray();
        double[] weekly = steps(quietestFirst, granule -> granule / PER_DAY, expected);
        open.stream().forEach(granule -> shape[granule] = daily[granule % PER_DAY] * weekly[granule / PER_DAY]);
        flat = open.stream().mapToDouble(granule -> shape[granule]).distinct().count() == 1;
    }

    boolean isFlat() {
        return flat;
    }

    /** Rates at which this many arrivals follow the first in the time that the log covers. */
    List<Timing.Rate> rates(double arrivals) {
        double expected = Sample.of(
                        IntStream.range(0, PER_WEEK).mapToDouble(granule -> shape[granule] * exposure[granule]))
                .sum();
        double perHour = arrivals / expected * Week.HOUR / GRANULE;
        return IntStream.range(0, PER_WEEK)
                .filter(granule -> shape[granule] > 0)
                .mapToObj(granule -> new Timing.Rate(
                        new WeeklyCalendar.Period(granule * GRANULE, (granule + 1) * GRANULE),
                        new BigDecimal(shape[granule] * perHour, DIGITS).doubleValue()))
                .toList();
    }

    /** The gaps between arrivals, on a clock that runs as fast as they are to be expected. */
    Sample spacings() {
        double[] before = new double[PER_WEEK + 1];
        IntStream.range(0, PER_WEEK).forEach(granule -> before[granule + 1] = before[granule] + shape[granule]);
        LongToDoubleFunction clock = time ->
                Math.floorDiv(time - times[0] + Math.floorMod(times[0], Week.LENGTH), Week.LENGTH) * before[PER_WEEK]
                        + before[granuleOf(time)]
                        + shape[granuleOf(time)] * Math.floorMod(time, GRANULE) / GRANULE;
        return Sample.of(IntStream.range(1, times.length)
                .mapToDouble(at -> Math.max(0, clock.applyAsDouble(times[at]) - clock.applyAsDouble(times[at - 1]))));
    }

    /** By slot: the ratio of counts to what was expected, constant between the steps. */
    private double[] steps(int[] order, IntUnaryOperator slotOf, double[] expected) {
        double[] seen = totals(counts, slotOf);
        double[] due = totals(expected, slotOf);
        double[] seenBefore = new double[order.length + 1];
        double[] dueBefore = new double[order.length + 1];
        for (int at = 0; at < order.length; at++) {
            seenBefore[at + 1] = seenBefore[at] + seen[order[at]];
            dueBefore[at + 1] = dueBefore[at] + due[order[at]];
        }
        // Optimal partitioning: the best that the first slots can gain, and where their last step then begins.
        double[] best = new double[order.length + 1];
        int[] from = new int[order.length + 1];
        for (int end = 1; end <= order.length; end++) {
            best[end] = Double.NEGATIVE_INFINITY;
            for (int begin = 0; begin < end; begin++) {
                double count = seenBefore[end] - seenBefore[begin];
                double gain = best[begin]
                        - threshold
                        + 2 * count * StrictMath.log(ratio(count, dueBefore[end] - dueBefore[begin]));
                if (gain > best[end]) {
                    best[end] = gain;
                    from[end] = begin;
                }
            }
        }
        double[] ratios = new double[PER_DAY];
        for (int end = order.length; end > 0; end = from[end]) {
            for (int at = from[end]; at < end; at++) {
                ratios[order[at]] =
                        ratio(seenBefore[end] - seenBefore[from[end]], dueBefore[end] - dueBefore[from[end]]);
            }
        }
        return ratios;
    }

    /** Positive and finite even where nothing came, or nothing was expected. */
    private static double ratio(double count, double expected) {
        return Math.max(count, 0.01) / Math.max(expected, 0.01);
    }

    private static double[] totals(double[] byGranule, IntUnaryOperator slotOf) {
        double[] totals = new double[PER_DAY];
        IntStream.range(0, PER_WEEK).forEach(granule -> totals[slotOf.applyAsInt(granule)] += byGranule[granule]);
        return totals;
    }

    /** How often this half hour of the week has passed by some time. */
    private static double covered(int granule, long time) {
        return Math.floorDiv(time, Week.LENGTH)
                + Math.max(0, Math.min(1, (double) Math.floorMod(time, Week.LENGTH) / GRANULE - granule));
    }

    private static int granuleOf(long time) {
        return Math.floorMod(time, Week.LENGTH) / GRANULE;
    }
}
