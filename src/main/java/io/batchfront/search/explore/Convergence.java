package io.batchfront.search.explore;

import java.util.Arrays;

/** Tells when the front no longer improves. It counts policies and never the clock, so a replay stops at the same one. */
final class Convergence {
    private static final int FEWEST = 300;
    private static final int PER_ACTIVITY = 20;
    /** Hypervolume, as {@link Rewards} measures it, per policy. */
    private static final double LEAST_GAIN = 8e-6;

    /** Past so many policies the bar rises with their square, so that a front that creeps on does not keep its user waiting. */
    private static final double PATIENCE = 1500;

    private final double[] gains;
    private int recorded;

    /** The more activities there are, the longer a lull between two gains can last. */
    Convergence(int activities) {
        this.gains = new double[FEWEST + PER_ACTIVITY * activities];
    }

    void record(double gain) {
        gains[recorded++ % gains.length] = gain;
    }

    boolean isReached() {
        double overdue = Math.max(1, recorded / PATIENCE);
        return recorded >= gains.length && Arrays.stream(gains).sum() < LEAST_GAIN * overdue * overdue * gains.length;
    }
}
