package io.batchfront.simulation.random;

/** A weighted choice among a few outcomes. Without any positive weight, all are equally likely. */
public final class Weights {
    private static final int SCAN_LIMIT = 16;

    /** The 53-bit draw at which each outcome but the first begins. */
    private final long[] thresholds;

    public Weights(double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        thresholds = new long[Math.max(0, weights.length - 1)];
        double sum = 0;
        for (int i = 0; i < thresholds.length; i++) {
            sum += weights[i];
            thresholds[i] = (long) ((total > 0 ? sum / total : (i + 1.0) / weights.length) * 0x1p53);
        }
    }

    public int pick(long luck) {
        long draw = luck >>> 11;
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
        // Counting has no branch that the processor could guess wrong.
        int outcome = low;
        for (int i = low; i < high; i++) {
            outcome += (int) ((thresholds[i] - 1 - draw) >>> 63);
        }
        return outcome;
    }
}
