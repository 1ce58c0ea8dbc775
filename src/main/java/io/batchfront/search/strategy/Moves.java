package io.batchfront.search.strategy;

import io.batchfront.policy.Policy;
import io.batchfront.search.space.Candidate;
import io.batchfront.simulation.Trial;
import java.util.List;
import java.util.function.Predicate;

/** Where a local search can go from a candidate. */
public interface Moves {

    /** Neighbours that have not been tried; none once the candidate is exhausted. */
    List<Policy> from(Candidate candidate, Predicate<Policy> isNew);

    /** What a candidate's simulation must report for that. */
    Trial.Detail detail();
}
