package io.batchfront.search.strategy;

import io.batchfront.search.space.RandomStream;

/** Which dominated results a local search goes on from. This is all that tells annealing from hill climbing. */
public interface Acceptance {

    /** How far from the front a candidate with a leeway of one may be now. */
    double range();

    /** Drawn once for each result; it stays a candidate while its distance is at most this times the range. */
    default double leeway(RandomStream random) {
        return 1;
    }

    /** Whether the next candidate is a random one, or else the nearest to the front. */
    default boolean wanders() {
        return false;
    }

    /** Called after each step, with the number of policies that it proposed. */
    default void stepped(int proposals) {}
}
