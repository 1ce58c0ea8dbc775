package io.batchfront.simulation.engine;

import java.util.Arrays;

/** Percentiles in fixed memory. A bucket is under 1% wide and answers with the mean of its values. */
public final class CycleTimeHistogram {
    private static final int MANTISSA_BITS = 7;

    private final int[] counts = new int[bucket(Long.MAX_VALUE) + 1];
    private final double[] sums = new double[counts.length];

    private int lowest = counts.length;
    private int highest = -1;
    private long total;

    void reset() {
        if (total > 0) {
            Arrays.fill(counts, lowest, highest + 1, 0);
            Arrays.fill(sums, lowest, highest + 1, 0);
        }
        lowest = counts.length;
        highest = -1;
        total = 0;
    }

    public void add(long millis) {
        int bucket = bucket(millis);
        counts[bucket]++;
        sums[bucket] += (double) millis;
        lowest = Math.min(lowest, bucket);
        highest = Math.max(highest, bucket);
        total++;
    }

    /** The smallest value that this many percent of all do not exceed; 0 if there are none. */
    public double percentile(int percent) {
        long rank = (percent * total + 99) / 100;
        for (int bucket = lowest; bucket <= highest; bucket++) {
            rank -= counts[bucket];
            if (rank <= 0) {
                return sums[bucket] / counts[bucket];
            }
        }
        return 0;
    }

    private static int bucket(long value) {
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(value) - MANTISSA_BITS - 1);
        return (shift << MANTISSA_BITS) + (int) (value >>> shift);
    }
}
