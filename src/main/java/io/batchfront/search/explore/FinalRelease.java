package io.batchfront.search.explore;

import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpis;

/**
 * The end of a run flushes every pool for free, and brings a lull of any length, which real life never does. A policy that leans on this looks better
 * than it is, so all strategies alike may not put it on the front.
 */
public final class FinalRelease {
    /** Above the share that earns a warning, since the last pools of any size rule leave this way. */
    public static final double MAX_SHARE = 2 * Kpis.MAX_FINAL_RELEASE_SHARE;

    private FinalRelease() {}

    /** Whether a policy made from another leans on it no more than that did, or than is harmless. */
    public static boolean isNoWorse(Evaluation changed, Evaluation original) {
        return share(changed) <= Math.max(Kpis.MAX_FINAL_RELEASE_SHARE, Math.min(MAX_SHARE, 1.2 * share(original)))
                || share(changed) <= share(original);
    }

    public static double share(Evaluation evaluation) {
        double sum = 0;
        for (Kpis kpis : evaluation.replications()) {
            sum += Math.max(kpis.finalReleaseShare(), kpis.lastLullShare());
        }
        return sum / evaluation.replications().size();
    }
}
