package io.batchfront.search;

import io.batchfront.simulation.Evaluation;
import java.util.List;
import java.util.Optional;

/**
 * A search as an ask-and-tell state machine. It is a deterministic function of its {@link Optimization}, provided that
 * whoever drives it asks until it gets nothing, then tells the oldest open round, and so on. Not thread-safe.
 */
public interface Search {

    /** The next round, or nothing while the search needs to be told first, and once it is finished. */
    Optional<Round> ask();

    /** Answers the oldest open round, with one evaluation per trial, in the order asked. */
    void tell(List<Evaluation> evaluations);

    /** Proposes no more policies and goes on to confirm the front. A replay must call it at the same point. */
    void wrapUp();

    /** Known once the search has been asked after its last round. */
    boolean isFinished();

    /** The state so far. Taking it changes nothing. */
    Progress progress();
}
