package io.batchfront.search.phase;

import io.batchfront.search.Progress;

/** One part of a search. It reads and changes the {@link SearchState}, and orders simulations through it. */
public interface SearchPhase {

    /**
     * Goes as far as the results so far allow. It may be called again before there are new ones, and must then change
     * nothing.
     *
     * @return whether the phase is over; if not, it has ordered trials or is waiting for some
     */
    boolean advance();

    /** What users are told that the search is doing. */
    Progress.Phase label();
}
