package io.batchfront.search.finish;

import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.Member;
import io.batchfront.search.Progress;
import io.batchfront.search.front.Point;
import io.batchfront.search.phase.ReplicationSet;
import io.batchfront.search.phase.SearchPhase;
import io.batchfront.search.phase.SearchState;
import io.batchfront.simulation.Trial;
import java.util.List;
import java.util.stream.IntStream;

/** Simulates each member without each of its rules. Both sides of a difference have common random numbers. */
public final class RuleEffects implements SearchPhase {
    private final SearchState state;
    private final int replications;
    private final ReplicationSet removals;

    public RuleEffects(SearchState state) {
        this.state = state;
        this.replications = FinishingPlan.of(state).effectReplications();
        this.removals = new ReplicationSet(
                state.rounds(), FinishingPlan.firstConfirmation(state.replications()), Trial.Detail.KPIS);
    }

    @Override
    public boolean advance() {
        List<Policy> without = state.finalists().stream()
                .flatMap(member -> batched(member).mapToObj(activity -> member.with(activity, Rule.NONE)))
                .toList();
        if (!removals.have(without, replications)) {
            return false;
        }
        state.finalists().forEach(member -> state.effects().put(member, effects(member)));
        return true;
    }

    @Override
    public Progress.Phase label() {
        return Progress.Phase.CONFIRMING;
    }

    private List<Member.RuleEffect> effects(Policy member) {
        Point with = state.objectives().of(state.confirming().of(member, replications));
        return batched(member)
                .mapToObj(activity -> {
                    Point without = state.objectives().of(removals.of(member.with(activity, Rule.NONE), replications));
                    return new Member.RuleEffect(activity, with.time() - without.time(), with.cost() - without.cost());
                })
                .toList();
    }

    private static IntStream batched(Policy member) {
        return IntStream.range(0, member.rules().size())
                .filter(activity -> !member.rule(activity).isNone());
    }
}
