package io.batchfront.search.finish;

import io.batchfront.policy.Policy;
import io.batchfront.search.Feasibility;
import io.batchfront.search.Progress;
import io.batchfront.search.phase.SearchPhase;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Candidate;
import java.util.List;
import java.util.stream.Stream;

/** Simulates the finalists and the user's own policies on fresh replications, and keeps the front that holds there. */
public final class Confirmation implements SearchPhase {
    private final SearchState state;

    public Confirmation(SearchState state) {
        this.state = state;
    }

    @Override
    public boolean advance() {
        List<Policy> finalists = Candidate.policies(state.finalists());
        if (!state.confirm(
                Stream.concat(state.given().stream(), finalists.stream()).toList())) {
            return false;
        }
        // Nothing that the user's own policies beat is advice.
        List<Candidate> confirmed = Stream.concat(state.given().stream().filter(this::mayJoin), finalists.stream())
                .distinct()
                .map(state::confirmed)
                .filter(candidate -> !Feasibility.isOverloaded(candidate.evaluation()))
                .toList();
        state.keep(DistinctMembers.of(
                confirmed, state.objectives(), state.optimization().baseline(), member -> false));
        return true;
    }

    @Override
    public Progress.Phase label() {
        return Progress.Phase.CONFIRMING;
    }

    private boolean mayJoin(Policy own) {
        return state.admits(own)
                && (own.equals(state.optimization().baseline())
                        || state.isAdmissible(state.confirmed(own).evaluation()));
    }
}
