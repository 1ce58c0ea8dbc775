package io.batchfront.search.finish;

import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.Feasibility;
import io.batchfront.search.Member;
import io.batchfront.search.Progress;
import io.batchfront.search.phase.SearchPhase;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Candidate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Simulates each member without each of its rules. Both sides of a difference have common random numbers. */
public final class RuleEffects implements SearchPhase {
    /** Effects decide nothing, so past this many only the suggested member's get a whole glance. */
    private static final int MANY = 300;

    private final SearchState state;

    public RuleEffects(SearchState state) {
        this.state = state;
    }

    @Override
    public boolean advance() {
        List<Policy> pairs = state.finalists().stream()
                .flatMap(member -> pairs(member.policy()))
                .distinct()
                .toList();
        int glance = FinishingPlan.of(state).glance();
        boolean others = state.selecting().have(pairs, pairs.size() > MANY ? glance / 2 : glance);
        return state.selecting()
                        .have(
                                state.suggested().stream()
                                        .flatMap(RuleEffects::pairs)
                                        .toList(),
                                glance)
                && others;
    }

    @Override
    public Progress.Phase label() {
        return Progress.Phase.CONFIRMING;
    }

    private static Stream<Policy> pairs(Policy member) {
        return batched(member).boxed().flatMap(activity -> Stream.of(member, member.with(activity, Rule.NONE)));
    }

    /** On all the replications that both sides have had. A rule without which the process is overloaded has no figures. */
    static List<Member.RuleEffect> of(SearchState state, Policy member) {
        List<Member.RuleEffect> effects = new ArrayList<>();
        batched(member).forEach(activity -> {
            Policy rest = member.with(activity, Rule.NONE);
            int paired = Math.min(
                    FinishingPlan.of(state).close(),
                    Math.min(state.selecting().count(member), state.selecting().count(rest)));
            Candidate with = state.selected(member, paired);
            Candidate without = state.selected(rest, paired);
            if (!Feasibility.isOverloaded(with.evaluation()) && !Feasibility.isOverloaded(without.evaluation())) {
                effects.add(
                        new Member.RuleEffect(activity, with.time() - without.time(), with.cost() - without.cost()));
            }
        });
        return List.copyOf(effects);
    }

    private static IntStream batched(Policy member) {
        return IntStream.range(0, member.rules().size())
                .filter(activity -> !member.rule(activity).isNone());
    }
}
