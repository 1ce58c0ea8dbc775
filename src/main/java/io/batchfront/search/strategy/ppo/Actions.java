package io.batchfront.search.strategy.ppo;

import io.batchfront.policy.Policy;
import io.batchfront.search.heuristic.Heuristic;
import io.batchfront.search.heuristic.Observation;
import io.batchfront.search.space.RandomEdits;
import java.util.List;
import java.util.stream.IntStream;

/** What the agent can do to one activity: apply a heuristic, or without guidance make a kind of random edit. */
public interface Actions {

    int kinds();

    boolean applies(int kind, Observation at);

    /** The policies that the action may lead to; one of them is tried. */
    List<Policy> outcomes(int kind, Policy policy, Observation at);

    static Actions heuristics() {
        return new Actions() {
            @Override
            public int kinds() {
                return Heuristic.ALL.size();
            }

            @Override
            public boolean applies(int kind, Observation at) {
                return Heuristic.ALL.get(kind).severity(at) > 0;
            }

            @Override
            public List<Policy> outcomes(int kind, Policy policy, Observation at) {
                return Heuristic.ALL.get(kind).intervene(policy, at);
            }
        };
    }

    static Actions randomEdits(RandomEdits edits) {
        return new Actions() {
            private static final int DRAWS = 3;

            @Override
            public int kinds() {
                return RandomEdits.Kind.ALL.size();
            }

            @Override
            public boolean applies(int kind, Observation at) {
                return RandomEdits.Kind.ALL.get(kind).appliesTo(at.rule());
            }

            @Override
            public List<Policy> outcomes(int kind, Policy policy, Observation at) {
                return IntStream.range(0, DRAWS)
                        .mapToObj(draw -> edits.edit(policy, at.activity(), RandomEdits.Kind.ALL.get(kind)))
                        .toList();
            }
        };
    }
}
