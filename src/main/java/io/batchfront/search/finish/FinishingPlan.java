package io.batchfront.search.finish;

import io.batchfront.search.explore.Archive;
import io.batchfront.search.phase.SearchState;

/**
 * How much is simulated after the exploration. The replications follow those of the settings, and the members the work
 * done before, so that a short search has a short ending.
 *
 * @param members the most policies to simplify and confirm
 * @param passes the most times that a policy is simplified
 * @param glance replications for a first look at a change, and for the effect of a rule
 * @param check replications on which a simplification is accepted
 * @param close replications for a decision that a glance leaves open
 */
public record FinishingPlan(int members, int passes, int glance, int check, int close) {
    private static final int FEWEST_MEMBERS = 10;
    private static final int USUAL_MEMBERS = 40;
    private static final int POLICIES_PER_MEMBER = 100;

    /** The most members that a search of this budget takes to its confirmation. */
    public static int mostMembers(int budget) {
        return Math.min(budget, Math.max(USUAL_MEMBERS, Math.min(Archive.MAX_MEMBERS, budget / POLICIES_PER_MEMBER)));
    }

    static FinishingPlan of(SearchState state) {
        int replications = state.replications();
        int earned = Math.min(Archive.MAX_MEMBERS, state.archive().evaluated() / POLICIES_PER_MEMBER);
        return new FinishingPlan(
                state.isCutShort() ? Math.max(FEWEST_MEMBERS, earned / 4) : Math.max(USUAL_MEMBERS, earned),
                state.isCutShort() ? 1 : 2,
                Math.max(2, replications / 3),
                Math.max(3, 2 * replications / 3),
                Math.max(10, 2 * replications));
    }
}
