package io.batchfront.simulation.random;

import java.util.Arrays;

/** A weighted choice among a few outcomes. Without any positive weight, all are equally likely. */
public final class Weights {
    private static final int SCAN_LIMIT = 16;

    /** Most choices have no more thresholds. They are padded to this many, so that all take the same path. */
    private static final int FEW = 3;

    private static final int DRAW_BITS = 53;

    /** The 53-bit draw at which each outcome but the first begins. */
    private final long[] thresholds;

    /** The first three thresholds again, since most splits have no more and are on a run's critical path. */
    private final long first;

    private final long second;
    private final long third;

    /** By a draw's leading bits, the number of thresholds below all draws with those bits. Empty for few outcomes. */
    private final int[] guide;

    private final int guideShift;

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
        first = thresholds[0];
        second = thresholds[1];
        third = thresholds[2];
        guide = new int[thresholds.length > SCAN_LIMIT ? 8 * Integer.highestOneBit(thresholds.length) : 0];
        guideShift = DRAW_BITS - Integer.numberOfTrailingZeros(guide.length);
        for (int cell = 0, below = 0; cell < guide.length; cell++) {
            while (below < thresholds.length && thresholds[below] <= (long) cell << guideShift) {
                below++;
            }
            guide[cell] = below;
        }
    }

    public int pick(long randomKey) {
        long draw = randomKey >>> 11;
        if (guide.length == 0) {
            int outcome = passed(first, draw) + passed(second, draw) + passed(third, draw);
            for (int i = FEW; i < thresholds.length; i++) {
                outcome += passed(thresholds[i], draw);
            }
            return outcome;
        }
        int outcome = guide[(int) (draw >>> guideShift)];
        while (outcome < thresholds.length && thresholds[outcome] <= draw) {
            outcome++;
        }
        return outcome;
    }

    private static int passed(long threshold, long draw) {
        return (int) ((threshold - 1 - draw) >>> 63);
    }
}
