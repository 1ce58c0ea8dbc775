package io.batchfront.search.finish;

import io.batchfront.search.Progress;
import io.batchfront.search.phase.ReplicationSet;
import io.batchfront.search.phase.SearchPhase;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Candidate;
import io.batchfront.simulation.Trial;

/** Weeds out, on fresh replications, the runners-up that are dominated there too. */
public final class Screening implements SearchPhase {
    private final SearchState state;
    private final FinishingPlan plan;
    private final ReplicationSet samples;

    public Screening(SearchState state) {
        this.state = state;
        this.plan = FinishingPlan.of(state);
        this.samples = new ReplicationSet(state.rounds(), plan.firstScreeningReplication(), Trial.Detail.KPIS);
    }

    @Override
    public boolean advance() {
        int replications = plan.screeningReplications();
        if (!samples.have(plan.members(), replications)) {
            return false;
        }
        state.keep(
                replications == 0
                        ? plan.members()
                        : state.front(plan.members(), samples, replications).stream()
                                .map(Candidate::policy)
                                .toList());
        return true;
    }

    @Override
    public Progress.Phase label() {
        return Progress.Phase.SIMPLIFYING;
    }
}
