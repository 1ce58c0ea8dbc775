package io.batchfront.discovery.distribution;

import io.batchfront.discovery.log.Sample;
import io.batchfront.simulation.random.RandomKey;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A value that is only known to lie between two bounds, both included. */
public record Interval(double least, double most) {
    private static final int POINTS = 128;
    private static final int MOST_FITTED = 2000;
    private static final int ITERATIONS = 60;

    /**
     * A value within each interval, drawn from the distribution under which all the intervals are likeliest. That is
     * Turnbull's estimator, on a grid of their bounds.
     */
    public static double[] impute(List<Interval> intervals) {
        Sample lower = Sample.of(intervals, Interval::least);
        Sample upper = Sample.of(intervals, Interval::most);
        double[] points = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(point -> (double) point / POINTS)
                .flatMap(share -> DoubleStream.of(lower.quantile(share), upper.quantile(share)))
                .sorted()
                .distinct()
                .toArray();
        int[] from = intervals.stream().mapToInt(one -> rank(points, one.least)).toArray();
        int[] to = IntStream.range(0, from.length)
                .map(at -> Math.max(from[at] + 1, rank(points, Math.nextUp(intervals.get(at).most))))
                .toArray();
        double[] below = likeliest(from, to, points.length);
        double[] values = new double[from.length];
        for (int at = 0; at < values.length; at++) {
            double share = below[from[at]] + RandomKey.uniform(RandomKey.of(0, at)) * (below[to[at]] - below[from[at]]);
            int point = Math.max(from[at], Math.min(to[at], rank(below, share)) - 1);
            values[at] = Math.min(points[point], intervals.get(at).most);
        }
        return values;
    }

    /** By expectation maximisation: the probability below each point, and at last that of all. */
    private static double[] likeliest(int[] from, int[] to, int points) {
        double[] mass = new double[points];
        Arrays.fill(mass, 1);
        double[] below = sums(mass);
        int stride = 1 + from.length / MOST_FITTED;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double[] change = new double[points + 1];
            for (int at = 0; at < from.length; at += stride) {
                double weight = 1 / (below[to[at]] - below[from[at]]);
                change[from[at]] += weight;
                change[to[at]] -= weight;
            }
            double factor = 0;
            for (int point = 0; point < points; point++) {
                factor += change[point];
                mass[point] *= Math.max(0, factor);
            }
            below = sums(mass);
        }
        return below;
    }

    private static double[] sums(double[] mass) {
        double[] below = new double[mass.length + 1];
        for (int point = 0; point < mass.length; point++) {
            below[point + 1] = below[point] + mass[point];
        }
        return below;
    }

    /** The number of values below this one. */
    private static int rank(double[] ascending, double value) {
        int found = Arrays.binarySearch(ascending, value);
        return found >= 0 ? found : -found - 1;
    }
}
