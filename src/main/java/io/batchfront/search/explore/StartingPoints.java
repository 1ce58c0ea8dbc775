package io.batchfront.search.explore;

import io.batchfront.policy.Policy;
import io.batchfront.search.Progress;
import io.batchfront.search.phase.SearchPhase;
import io.batchfront.search.phase.SearchState;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Trial;
import java.util.List;
import java.util.stream.Stream;

/** Simulates the baseline and, inside the constraints, the nearest policies to it and to the user's alternatives. */
public final class StartingPoints implements SearchPhase {
    private final SearchState state;
    private final List<Policy> policies;

    public StartingPoints(SearchState state) {
        this.state = state;
        this.policies = Stream.concat(
                        Stream.of(state.optimization().baseline()),
                        state.given().stream().map(state::admitted))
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
        state.startFrom(evaluation(policies.contains(state.start()) ? state.start() : policies.get(0)));
        state.given().stream()
                .map(state::admitted)
                .distinct()
                .filter(policy -> policies.contains(policy) && state.isAdmissible(evaluation(policy)))
                .forEach(policy -> state.archive().shortlist().add(state.candidate(policy, evaluation(policy))));
        return true;
    }

    @Override
    public Progress.Phase label() {
        return Progress.Phase.SEARCHING;
    }

    private Evaluation evaluation(Policy policy) {
        return state.starts().of(policy, state.replications());
    }
}
