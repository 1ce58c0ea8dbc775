package io.batchfront.search.finish;

import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.Feasibility;
import io.batchfront.search.Progress;
import io.batchfront.search.phase.SearchPhase;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Candidate;
import io.batchfront.simulation.Estimate;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Takes from the suggested member the rules that improve neither objective by more than the noise. What
 * is left is confirmed, and takes the member's place on the front.
 */
public final class RulePruning implements SearchPhase {
    /** A rule that a glance shows to gain this many times the noise needs no closer look. */
    private static final double EVIDENT = 3;

    private final SearchState state;
    private final FinishingPlan plan;
    private final List<Kpi> objectives;

    public RulePruning(SearchState state) {
        this.state = state;
        this.plan = FinishingPlan.of(state);
        this.objectives = List.of(state.objectives().time(), state.objectives().cost());
    }

    @Override
    public boolean advance() {
        while (!state.finalists().isEmpty()) {
            Candidate member = SuggestedMember.of(state);
            List<Integer> doubtful = new ArrayList<>(removable(member.policy()));
            if (!simulate(member, doubtful, plan.glance())) {
                return false;
            }
            doubtful.removeIf(activity -> isEvident(member, activity));
            if (!simulate(member, doubtful, plan.close())) {
                return false;
            }
            doubtful.removeIf(activity -> worth(member, activity) > 1);
            doubtful.sort(Comparator.comparingDouble(activity -> worth(member, activity)));
            Outcome outcome = prune(member, doubtful);
            if (outcome != Outcome.CHANGED) {
                return outcome == Outcome.STAYS;
            }
        }
        return true;
    }

    @Override
    public Progress.Phase label() {
        return Progress.Phase.CONFIRMING;
    }

    private enum Outcome {
        WAITING,
        CHANGED,
        STAYS
    }

    private List<Integer> removable(Policy policy) {
        return state.space().batchable().stream()
                .filter(activity -> !without(policy, List.of(activity)).equals(policy))
                .toList();
    }

    private Policy without(Policy policy, List<Integer> activities) {
        return PlainerRule.applyAll(
                state, policy, activities.stream().map(PlainerRule::none).toList());
    }

    private boolean simulate(Candidate member, List<Integer> activities, int replications) {
        return state.selecting()
                .have(
                        activities.stream()
                                .flatMap(activity -> Stream.of(
                                        member.policy(), member.policy().with(activity, Rule.NONE)))
                                .toList(),
                        replications);
    }

    /** The member's own interval; with requirements every saving counts, since the cheapest member is wanted. */
    private double resolution(Candidate member, Kpi kpi) {
        return state.feasibility().hasRequirements()
                ? 0
                : Differences.halfWidth(member.evaluation().estimate(kpi));
    }

    private boolean isEvident(Candidate member, int activity) {
        Evaluation with = state.selecting().of(member.policy(), plan.glance());
        Evaluation without = state.selecting().of(member.policy().with(activity, Rule.NONE), plan.glance());
        return Feasibility.isOverloaded(without)
                || objectives.stream()
                        .anyMatch(kpi -> without.mean(kpi) - with.mean(kpi)
                                > EVIDENT
                                        * Differences.halfWidth(
                                                member.evaluation().estimate(kpi)));
    }

    /** The rule's gain in the objective that it helps most, in units of the noise. */
    private double worth(Candidate member, int activity) {
        Evaluation with = state.selecting().of(member.policy(), plan.close());
        Evaluation without = state.selecting().of(member.policy().with(activity, Rule.NONE), plan.close());
        if (Feasibility.isOverloaded(without)) {
            return Double.POSITIVE_INFINITY;
        }
        double worth = 0;
        for (Kpi kpi : objectives) {
            Estimate gain = Differences.advantage(with, without, kpi);
            if (gain.mean() > 0) {
                worth = Math.max(worth, gain.mean() / Math.max(Differences.halfWidth(gain), resolution(member, kpi)));
            }
        }
        return worth;
    }

    /** Tries without all the weak rules, without the weaker half, and without each alone: two may stand in for each other. */
    private Outcome prune(Candidate member, List<Integer> weak) {
        List<List<Integer>> attempts = new ArrayList<>(List.of(weak, weak.subList(0, weak.size() / 2)));
        attempts.removeIf(activities -> activities.size() < 2);
        weak.forEach(activity -> attempts.add(List.of(activity)));
        for (List<Integer> activities : attempts) {
            Policy variant = without(member.policy(), activities);
            if (!state.confirm(List.of(variant))) {
                return Outcome.WAITING;
            }
            Candidate pruned = state.confirmed(variant);
            boolean staysToday = member.policy().equals(state.optimization().baseline())
                    && SuggestedMember.isBeatenByToday(state, pruned);
            if (isHarmless(member, pruned, activities.size()) && !staysToday) {
                SuggestedMember.replace(state, member, pruned);
                return Outcome.CHANGED;
            }
        }
        return Outcome.STAYS;
    }

    /** A rule that a requirement needs stays, whatever it does to the objectives. */
    private boolean isHarmless(Candidate member, Candidate pruned, int rules) {
        return SuggestedMember.isAsSound(pruned, member)
                && (rules == 1
                        || objectives.stream()
                                .allMatch(kpi -> pruned.evaluation().mean(kpi)
                                                - member.evaluation().mean(kpi)
                                        <= rules * resolution(member, kpi) / 2));
    }
}
