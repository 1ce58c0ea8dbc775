package io.batchfront.discovery.log;

import java.util.Collection;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Observed numbers, kept in ascending order. An empty sample answers 0. */
public final class Sample {
    private final double[] sorted;

    private Sample(double[] sorted) {
        this.sorted = sorted;
    }

    public static Sample of(DoubleStream values) {
        return new Sample(values.sorted().toArray());
    }

    public static <T> Sample of(Collection<T> things, ToDoubleFunction<T> measure) {
        return of(things.stream().mapToDouble(measure));
    }

    public int size() {
        return sorted.length;
    }

    public double sum() {
        double sum = 0;
        for (double value : sorted) {
            sum += value;
        }
        return sum;
    }

    public double mean() {
        return sorted.length == 0 ? 0 : sum() / sorted.length;
    }

    public double deviation() {
        double mean = mean();
        double squares = 0;
        for (double value : sorted) {
            squares += (value - mean) * (value - mean);
        }
        return sorted.length < 2 ? 0 : Math.sqrt(squares / (sorted.length - 1));
    }

    public double standardError() {
        return sorted.length == 0 ? 0 : deviation() / Math.sqrt(sorted.length);
    }

    /** An observed value: the one with this share of the sample below it. */
    public double quantile(double share) {
        return sorted.length == 0 ? 0 : sorted[Math.min(sorted.length - 1, (int) (share * sorted.length))];
    }

    public double median() {
        return quantile(0.5);
    }

    /** The means of equally large slices of the sample, from the lowest up. */
    public double[] slices(int count) {
        double[] means = new double[count];
        together(count, (value, slice, share) -> means[slice] += sorted[value] * share * count);
        return means;
    }

    /** The earth mover's distance: how far, on average, a value must move for one sample to become the other. */
    public double distanceTo(Sample other) {
        double[] distance = {0};
        together(
                other.size(),
                (mine, theirs, share) -> distance[0] += Math.abs(sorted[mine] - other.sorted[theirs]) * share);
        return distance[0];
    }

    private interface Overlap {
        void of(int mine, int theirs, double share);
    }

    /** Lays this sample and one of another size side by side, both stretched to length 1. */
    private void together(int otherSize, Overlap overlap) {
        long size = sorted.length;
        long at = 0;
        while (at < size * otherSize) {
            int mine = (int) (at / otherSize);
            int theirs = (int) (at / size);
            long next = Math.min((mine + 1L) * otherSize, (theirs + 1L) * size);
            overlap.of(mine, theirs, (double) (next - at) / (size * otherSize));
            at = next;
        }
    }
}
