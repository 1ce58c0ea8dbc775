package io.batchfront.search.strategy;

import io.batchfront.search.front.ParetoFront;
import io.batchfront.search.front.Scale;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.PolicySpace;
import io.batchfront.search.space.ProcessProfile;
import io.batchfront.search.space.RandomStream;

/**
 * What every strategy works with.
 *
 * @param start the baseline inside the constraints, with its diagnosis
 * @param front kept by the search; strategies only read it
 * @param runnersUp the front of all that the front dominates
 * @param scale the baseline's objectives
 * @param seeksCheapest whether the cheapest member will be suggested, as it is under requirements
 */
public record SearchContext(
        ProcessProfile profile,
        Candidate start,
        ParetoFront<Candidate> front,
        ParetoFront<Candidate> runnersUp,
        Scale scale,
        RandomStream random,
        int budget,
        boolean seeksCheapest) {

    public PolicySpace space() {
        return profile.space();
    }

    /** How far the candidate is from the front; infinite if it may not join it. */
    public double distance(Candidate candidate) {
        return candidate.admissible() ? front.distance(candidate, scale) : Double.POSITIVE_INFINITY;
    }
}
