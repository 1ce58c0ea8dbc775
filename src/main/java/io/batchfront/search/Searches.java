package io.batchfront.search;

import io.batchfront.search.explore.Exploration;
import io.batchfront.search.explore.ProvisionalFront;
import io.batchfront.search.explore.StartingPoints;
import io.batchfront.search.finish.Confirmation;
import io.batchfront.search.finish.FinalFront;
import io.batchfront.search.finish.RuleEffects;
import io.batchfront.search.finish.Screening;
import io.batchfront.search.finish.Simplification;
import io.batchfront.search.phase.SearchState;
import io.batchfront.simulation.Simulator;
import java.util.List;

/** The way into this package. */
public final class Searches {
    /** Raised whenever the same optimization would lead to other rounds, since stored results then fit no replay. */
    public static final int VERSION = 6;

    private Searches() {}

    /** The simulator gives only facts that no policy changes; simulating is left to whoever drives the search. */
    public static Search start(Optimization optimization, Simulator simulator) {
        return new PhasedSearch(
                new SearchState(optimization),
                List.of(
                        StartingPoints::new,
                        state -> new Exploration(state, simulator),
                        Screening::new,
                        Simplification::new,
                        Confirmation::new,
                        RuleEffects::new),
                FinalFront::of);
    }

    /** A search that ends with its exploration, and leaves what it found in the state. */
    public static Search explore(SearchState state, Simulator simulator) {
        return new PhasedSearch(
                state,
                List.of(StartingPoints::new, started -> new Exploration(started, simulator)),
                explored -> ProvisionalFront.of(explored, Progress.Phase.SEARCHING));
    }
}
