package io.batchfront.search.explore;

import io.batchfront.policy.Policy;
import io.batchfront.search.Progress;
import io.batchfront.search.phase.SearchPhase;
import io.batchfront.search.phase.SearchState;
import io.batchfront.simulation.Trial;
import java.util.List;
import java.util.stream.Stream;

/** Simulates the baseline and, if that differs, the nearest policy inside the constraints. */
public final class StartingPoints implements SearchPhase {
    private final SearchState state;
    private final List<Policy> policies;

    public StartingPoints(SearchState state) {
        this.state = state;
        this.policies = Stream.of(state.optimization().baseline(), state.start())
                .distinct()
                .limit(state.optimization().search().budget())
                .toList();
    }

    @Override
    public boolean advance() {
        if (!state.starts().have(policies, state.replications(), Trial.Detail.WARNINGS)) {
            return false;
        }
        for (Policy policy : policies) {
            state.archive().tried().add(policy);
            state.archive().count();
        }
        state.warnings().addAll(state.baseline().orElseThrow().warnings());
        Policy start = state.start();
        if (policies.contains(start)) {
            state.archive()
                    .shortlist()
                    .add(state.candidate(start, state.starts().of(start, state.replications())));
        }
        return true;
    }

    @Override
    public Progress.Phase label() {
        return Progress.Phase.SEARCHING;
    }
}
