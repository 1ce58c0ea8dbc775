package io.batchfront.search.finish;

import io.batchfront.policy.Policy;
import io.batchfront.search.Progress;
import io.batchfront.search.phase.SearchPhase;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Candidate;
import io.batchfront.simulation.Evaluation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives the suggested member a closer look than the simplification could: it gets the round numbers, and loses the
 * conditions, that a single noisy replication had spoken against.
 */
public final class Polishing implements SearchPhase {
    /** A change that a glance shows to cost this many intervals needs no closer look. */
    private static final double EVIDENT = 2;

    /** All changes together may cost this share of the member's interval. */
    private static final double ALLOWED = 0.5;

    private final SearchState state;
    private final FinishingPlan plan;

    public Polishing(SearchState state) {
        this.state = state;
        this.plan = FinishingPlan.of(state);
    }

    @Override
    public boolean advance() {
        if (state.finalists().isEmpty() || state.isCutShort()) {
            return true;
        }
        Candidate member = SuggestedMember.of(state);
        Policy policy = member.policy();
        List<PlainerRule> changes = state.space().changes(policy).stream()
                .flatMap(activity -> PlainerRule.all(state, policy, activity).stream())
                .filter(change ->
                        !change.applyTo(state, policy).rule(change.activity()).isNone())
                .collect(Collectors.toCollection(ArrayList::new));
        if (!simulate(policy, changes, plan.glance())) {
            return false;
        }
        changes.removeIf(change -> loss(member, change, plan.glance()) > EVIDENT);
        if (!simulate(policy, changes, plan.close())) {
            return false;
        }
        changes.removeIf(change -> loss(member, change, plan.close()) > ALLOWED);
        changes.sort(Comparator.comparingDouble(change -> loss(member, change, plan.close())));
        for (int taken = changes.size(); taken > 0; taken /= 2) {
            Policy variant = PlainerRule.applyAll(state, policy, changes.subList(0, taken));
            if (!state.confirm(List.of(variant))) {
                return false;
            }
            Candidate plainer = state.confirmed(variant);
            if (SuggestedMember.isAsSound(plainer, member)
                    && !SuggestedMember.isBeatenByToday(state, plainer)
                    && loss(member, member.evaluation(), plainer.evaluation()) <= ALLOWED) {
                SuggestedMember.replace(state, member, plainer);
                break;
            }
        }
        return true;
    }

    @Override
    public Progress.Phase label() {
        return Progress.Phase.CONFIRMING;
    }

    private boolean simulate(Policy policy, List<PlainerRule> changes, int replications) {
        return state.selecting()
                .have(
                        changes.stream()
                                .flatMap(change -> Stream.of(policy, change.applyTo(state, policy)))
                                .toList(),
                        replications);
    }

    private double loss(Candidate member, PlainerRule change, int replications) {
        Candidate with = state.selected(member.policy(), replications);
        Candidate without = state.selected(change.applyTo(state, member.policy()), replications);
        return replications == plan.close() && without.violation() > with.violation()
                ? Double.POSITIVE_INFINITY
                : loss(member, with.evaluation(), without.evaluation());
    }

    /** In the objective that suffers more, in units of the member's interval. */
    private double loss(Candidate member, Evaluation before, Evaluation after) {
        return Stream.of(state.objectives().time(), state.objectives().cost())
                .mapToDouble(kpi -> (after.mean(kpi) - before.mean(kpi))
                        / Math.max(
                                Double.MIN_NORMAL,
                                Differences.halfWidth(member.evaluation().estimate(kpi))))
                .max()
                .orElseThrow();
    }
}
