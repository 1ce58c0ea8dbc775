package io.batchfront.search.finish;

import io.batchfront.policy.ConditionKind;
import io.batchfront.policy.Policy;
import io.batchfront.search.Optimization;
import io.batchfront.search.explore.Archive;
import io.batchfront.search.phase.SearchState;
import java.util.List;
import java.util.Objects;

/**
 * How much is simulated after the budget is spent. It grows with the work done before, so that a short search, or one
 * cut short by its time limit, has a short ending. No two stages share replications.
 *
 * @param members the policies to simplify and confirm
 * @param replications as many as the search had for each policy
 * @param screeningReplications to weed out runners-up before the costly stages; 0 for no screening
 * @param probeReplications for each removal that simplification tries
 * @param passes the most times that a policy is simplified
 */
public record FinishingPlan(
        List<Policy> members,
        int replications,
        int screeningReplications,
        int probeReplications,
        int passes,
        int confirmationReplications,
        int effectReplications) {

    public static final int MAX_MEMBERS = 100;

    private static final int FEWEST_MEMBERS = 10;
    private static final int FEWEST_CONFIRMATIONS = 10;
    /** The share of the search's work that probing may take, or in a hurry the whole ending. */
    private static final double ALLOWANCE = 0.1;

    private static final int PASSES = 3;

    public static FinishingPlan of(SearchState state) {
        Optimization optimization = state.optimization();
        Archive archive = state.archive();
        boolean hurried = state.isCutShort();
        int replications = optimization.scenario().settings().replications();
        int confirmations = confirmations(optimization);
        double allowance = ALLOWANCE * archive.evaluated() * replications;
        List<Policy> members = finalists(state, MAX_MEMBERS);
        double conditions = members.stream().mapToInt(ConditionKind::count).sum();
        if (hurried) {
            double perMember = confirmations + 2.0 * replications + 2 * conditions / members.size();
            int affordable = (int) Math.max(FEWEST_MEMBERS, Math.min(MAX_MEMBERS, allowance / perMember));
            return new FinishingPlan(
                    finalists(state, affordable), replications, 0, 1, 1, confirmations, Math.min(2, confirmations));
        }
        int probes = (int) Math.max(1, Math.min(replications, allowance / (1.5 * conditions + 1)));
        return new FinishingPlan(
                members,
                replications,
                members.size() > archive.front().size() ? Math.max(FEWEST_CONFIRMATIONS, 2 * replications) : 0,
                probes,
                PASSES,
                confirmations,
                Math.min(confirmations, Math.max(3, replications)));
    }

    /** With a budget of one, only a baseline outside the space may have been simulated. */
    public static List<Policy> finalists(SearchState state, int limit) {
        return state.archive().front().isEmpty()
                ? List.of(state.space().start())
                : state.archive().finalists(limit);
    }

    public static int confirmations(Optimization optimization) {
        return Objects.requireNonNullElse(
                optimization.search().confirmationReplications(),
                Math.max(
                        FEWEST_CONFIRMATIONS,
                        4 * optimization.scenario().settings().replications()));
    }

    int firstScreeningReplication() {
        return firstConfirmation(replications) + confirmationReplications;
    }

    int firstSimplificationReplication() {
        return replications;
    }

    public static int firstConfirmation(int replications) {
        return 2 * replications;
    }
}
