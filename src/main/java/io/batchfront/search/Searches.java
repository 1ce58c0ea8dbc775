package io.batchfront.search;

import io.batchfront.search.explore.Exploration;
import io.batchfront.simulation.Simulator;

/** The way into this package. */
public final class Searches {
    /** Raised whenever the same optimization would lead to other rounds, since stored results then fit no replay. */
    public static final int VERSION = 5;

    private Searches() {}

    /** The simulator gives only facts that no policy changes; simulating is left to whoever drives the search. */
    public static Search start(Optimization optimization, Simulator simulator) {
        return new StagedSearch(optimization, new Exploration(optimization, simulator));
    }
}
