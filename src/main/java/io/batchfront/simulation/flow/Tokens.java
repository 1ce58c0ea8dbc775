package io.batchfront.simulation.flow;

import java.util.Arrays;

/** The marking of one case. Its slot is reused by a later case once it has ended. */
public final class Tokens {
    /** Tokens by place, then the counters of the steps. */
    final int[] marking;
    /** One bit per place that holds a token; empty in a model without inclusive joins. */
    final long[] occupied;
    /** One bit per inclusive join at which a token waits. */
    final long[] waitingJoins;
    /** Per inclusive join, one bit per input that holds a token. */
    final long[] markedInputs;

    /** Per waiting inclusive join, as many words as {@link #occupied}: the places whose tokens it waits for. */
    final long[] awaited;

    final int slot;
    long randomKey;
    int atJoins;
    boolean terminated;
    /** The split at which a token was stopped by the execution limit. */
    int stoppedAt;

    Tokens(int slot, ControlFlow flow) {
        this.slot = slot;
        marking = new int[flow.markingSize];
        occupied = new long[flow.inclusiveJoins.length == 0 ? 0 : words(flow.nodeOfPlace.length)];
        waitingJoins = new long[words(flow.inclusiveJoins.length)];
        markedInputs = new long[flow.inclusiveJoins.length];
        awaited = new long[flow.inclusiveJoins.length * occupied.length];
    }

    public int slot() {
        return slot;
    }

    void reset(long caseKey) {
        clear();
        randomKey = caseKey;
        terminated = false;
        stoppedAt = Step.NONE;
    }

    void clear() {
        Arrays.fill(marking, 0);
        if (markedInputs.length > 0) {
            Arrays.fill(occupied, 0);
            Arrays.fill(waitingJoins, 0);
            Arrays.fill(markedInputs, 0);
        }
        atJoins = 0;
    }

    /** Puts a token where inclusive joins can see it. */
    void occupy(int place) {
        marking[place]++;
        occupied[place >>> 6] |= 1L << place;
    }

    /** Takes a token from there, and returns how many are left. */
    int vacate(int place) {
        int left = --marking[place];
        occupied[place >>> 6] &= ~((long) ((left - 1) >>> 31) << place);
        return left;
    }

    static int words(int bits) {
        return (bits + Long.SIZE - 1) / Long.SIZE;
    }
}
