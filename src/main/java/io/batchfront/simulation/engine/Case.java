package io.batchfront.simulation.engine;

import io.batchfront.simulation.flow.Tokens;

/** A running case. The object is reused by a later case, so that a warm run allocates nothing. */
final class Case {
    final Tokens tokens;

    int number;
    int priority;
    long arrival;
    long firstStart;
    long lastEnd;
    /** False for those that arrive before and behind the measured cases of a long run. */
    boolean measured;
    /** Its activity instances and delays that have not ended. */
    int open;

    Case(Tokens tokens) {
        this.tokens = tokens;
    }
}
