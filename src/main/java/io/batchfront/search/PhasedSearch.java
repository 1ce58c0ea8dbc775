package io.batchfront.search;

import io.batchfront.search.explore.ProvisionalFront;
import io.batchfront.search.phase.SearchPhase;
import io.batchfront.search.phase.SearchState;
import io.batchfront.simulation.Evaluation;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Runs a search's phases one after another. Each is built when its turn comes, from what the earlier ones left. */
final class PhasedSearch implements Search {
    private final SearchState state;
    private final Iterator<Function<SearchState, SearchPhase>> upcoming;
    private final Function<SearchState, Progress> result;
    private SearchPhase phase;
    private boolean finished;

    PhasedSearch(
            SearchState state,
            List<Function<SearchState, SearchPhase>> phases,
            Function<SearchState, Progress> result) {
        this.state = state;
        this.upcoming = phases.iterator();
        this.result = result;
        this.phase = upcoming.next().apply(state);
    }

    @Override
    public Optional<Round> ask() {
        while (!finished && phase.advance()) {
            if (upcoming.hasNext()) {
                phase = upcoming.next().apply(state);
            } else {
                finished = true;
            }
        }
        return state.rounds().send();
    }

    @Override
    public void tell(List<Evaluation> evaluations) {
        state.rounds().answer(evaluations);
    }

    @Override
    public void wrapUp() {
        state.hurry();
    }

    @Override
    public boolean isFinished() {
        return finished;
    }

    @Override
    public Progress progress() {
        return finished ? result.apply(state) : ProvisionalFront.of(state, phase.label());
    }
}
