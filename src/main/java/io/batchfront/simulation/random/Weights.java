package io.batchfront.simulation.random;

import java.util.Arrays;

/** A weighted choice among a few outcomes. Without any positive weight, all are equally likely. */
public final class Weights {
    private static final int SCAN_LIMIT = 16;

    /** Most choices have no more thresholds. They are padded to this many, so that all take the same path. */
    private static final int FEW = 3;

    /** The 53-bit draw at which each outcome but the first begins. */
    private final long[] thresholds;

    public Weights(double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        thresholds = new long[Math.max(FEW, weights.length - 1)];
        Arrays.fill(thresholds, Long.MAX_VALUE);
        double sum = 0;
        for (int i = 0; i < weights.length - 1; i++) {
            sum += weights[i];
            thresholds[i] = (long) ((total > 0 ? sum / total : (i + 1.0) / weights.length) * 0x1p53);
        }
    }

    public int pick(long randomKey) {
        long draw = randomKey >>> 11;
        if (thresholds.length == FEW) {
            return passed(0, draw) + passed(1, draw) + passed(2, draw);
        }
        int low = 0;
        int high = thresholds.length;
        while (high - low > SCAN_LIMIT) {
            int middle = (low + high) >>> 1;
            if (thresholds[middle] <= draw) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        int outcome = low;
        for (int i = low; i < high; i++) {
            outcome += passed(i, draw);
        }
        return outcome;
    }

    /** 1 or 0, without a branch that the processor could guess wrong. */
    private int passed(int threshold, long draw) {
        return (int) ((thresholds[threshold] - 1 - draw) >>> 63);
    }
}
