package io.batchfront.search.finish;

import io.batchfront.policy.Policy;
import io.batchfront.search.Progress;
import io.batchfront.search.phase.ReplicationSet;
import io.batchfront.search.phase.SearchPhase;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Candidate;
import java.util.ArrayList;
import java.util.List;

/** Simulates the finalists and the baseline on fresh replications, and keeps those that are not dominated there. */
public final class Confirmation implements SearchPhase {
    private final SearchState state;
    private final int replications;
    private final List<Policy> policies = new ArrayList<>();

    public Confirmation(SearchState state) {
        this.state = state;
        this.replications = FinishingPlan.of(state).confirmationReplications();
        if (state.space().violations(state.optimization().baseline()).isEmpty()) {
            // Nothing that today's policy beats is advice.
            policies.add(state.optimization().baseline());
        }
        policies.addAll(state.finalists());
    }

    @Override
    public boolean advance() {
        ReplicationSet samples = state.confirming();
        boolean baselineKnown = samples.have(List.of(state.optimization().baseline()), replications);
        if (!samples.have(policies, replications) || !baselineKnown) {
            return false;
        }
        state.keep(state.front(policies, samples, replications).stream()
                .map(Candidate::policy)
                .toList());
        return true;
    }

    @Override
    public Progress.Phase label() {
        return Progress.Phase.CONFIRMING;
    }
}
