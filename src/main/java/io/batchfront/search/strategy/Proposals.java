package io.batchfront.search.strategy;

import io.batchfront.policy.Policy;
import io.batchfront.search.space.Candidate;
import io.batchfront.simulation.Trial;
import java.util.function.Consumer;

/** The round that a strategy is filling. */
public interface Proposals {

    boolean hasRoom();

    /** Whether the search has never proposed this policy. */
    boolean isNew(Policy policy);

    /**
     * Adds the policy if it is new and there is room.
     *
     * @param answer gets the result, just before the front does
     */
    boolean offer(Policy policy, Trial.Detail detail, Consumer<Candidate> answer);
}
