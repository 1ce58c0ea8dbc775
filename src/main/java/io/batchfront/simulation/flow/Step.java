package io.batchfront.simulation.flow;

import io.batchfront.simulation.random.Sampler;
import org.jspecify.annotations.Nullable;

/**
 * What happens to a token at one point of the process. Merges and other nodes that only pass a token on have no step:
 * flows lead straight to the step behind them.
 */
final class Step {
    static final int NONE = -1;

    enum Kind {
        TASK,
        DELAY,
        EXCLUSIVE_SPLIT,
        PARALLEL_SPLIT,
        INCLUSIVE_SPLIT,
        /** An event-based gateway. */
        RACE,
        /** One input of a join. */
        PARALLEL_JOIN,
        INCLUSIVE_JOIN,
        END,
        TERMINATE
    }

    final int id;
    final Kind kind;
    final int node;
    final long key;

    /** The steps that follow: one per output of a split, else one. */
    Step[] next = {};

    /** Where a case's marking counts its visits here; for an input of a parallel join, the join's marked inputs. */
    int counter = NONE;
    /** Where a case's marking counts the tokens that rest here, if a join needs to know. */
    int place = NONE;
    /** The activity of a task, the number of inputs of a parallel join, or the number of an inclusive join. */
    int operand = NONE;
    /** The place of a join's first input; the others follow it. */
    int firstInput = NONE;

    @Nullable
    Sampler delay;

    @Nullable
    Branches branches;

    Step(int id, Kind kind, int node, long key) {
        this.id = id;
        this.kind = kind;
        this.node = node;
        this.key = key;
    }
}
