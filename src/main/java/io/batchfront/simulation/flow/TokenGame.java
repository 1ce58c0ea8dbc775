package io.batchfront.simulation.flow;

import io.batchfront.model.InputException;
import io.batchfront.simulation.attribute.Scope;
import io.batchfront.simulation.random.RandomKey;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Moves a case's tokens until each rests at a task, a delay or a join, or is consumed. One per run. */
public final class TokenGame {
    /** However high a model sets its execution limit, a case that passes one split this often has no way out. */
    private static final int ENDLESS = 50_000;

    /** Where tokens go when they need time. Each comes back through {@link #leave}, with the step given here. */
    public interface Waits {
        void enable(int caseSlot, int step, int activity, long randomKey);

        void delay(int caseSlot, int step, long millis);

        /** The case has reached a terminate end. */
        void terminate(int caseSlot);
    }

    private final ControlFlow flow;
    private final Step[] steps;
    private final Scope scope;
    private final Waits waits;
    private final boolean inclusiveJoins;
    private final int firingLimit;
    private final int[] outputs;

    /** The steps of tokens that a split has made and that are yet to move. */
    private int[] pending = new int[16];

    private int pendingCount;

    public TokenGame(ControlFlow flow, Scope scope, Waits waits) {
        this.flow = flow;
        this.steps = flow.steps;
        this.scope = scope;
        this.waits = waits;
        inclusiveJoins = flow.inclusiveJoins.length > 0;
        firingLimit = Math.min(flow.executionLimit, ENDLESS);
        outputs = new int
                [Arrays.stream(steps).mapToInt(step -> step.next.length).max().orElseThrow()];
    }

    public void start(Tokens tokens, long caseKey) {
        tokens.reset(caseKey);
        pendingCount = 0;
        move(tokens, flow.starts[RandomKey.below(caseKey, flow.starts.length)]);
    }

    /** The token that waited at this step goes on, unless its case was terminated meanwhile. */
    public void leave(Tokens tokens, int step) {
        if (!tokens.terminated) {
            if (inclusiveJoins) {
                tokens.vacate(steps[step].place);
            }
            move(tokens, steps[step].next[0]);
        }
    }

    private void move(Tokens tokens, Step first) {
        Step step = first;
        while (step != null) {
            // The two commonest kinds are told apart at once, since a switch looks the kind up in a table first.
            while (step.kind == Step.Kind.EXCLUSIVE_SPLIT && tokens.marking[step.counter] < firingLimit) {
                step = exclusiveSplit(tokens, step);
            }
            step = step.kind == Step.Kind.TASK ? task(tokens, step) : take(tokens, step);
            if (step == null && pendingCount > 0) {
                step = steps[pending[--pendingCount]];
            } else if (step == null && inclusiveJoins && tokens.atJoins > 0) {
                step = fireInclusiveJoin(tokens);
            }
        }
    }

    /** Returns the token's next step, or null if it rests or is gone. */
    private @Nullable Step take(Tokens tokens, Step step) {
        return switch (step.kind) {
            case TASK -> task(tokens, step);
            case DELAY -> delay(tokens, step, delayOf(step, visit(tokens, step)));
            case EXCLUSIVE_SPLIT -> mayFire(tokens, step) ? exclusiveSplit(tokens, step) : null;
            case PARALLEL_SPLIT -> mayFire(tokens, step) ? parallelSplit(tokens, step) : null;
            case INCLUSIVE_SPLIT -> mayFire(tokens, step) ? inclusiveSplit(tokens, step) : null;
            case RACE -> mayFire(tokens, step) ? race(tokens, step) : null;
            case PARALLEL_JOIN -> parallelJoin(tokens, step);
            case INCLUSIVE_JOIN -> inclusiveJoin(tokens, step);
            case TERMINATE -> terminate(tokens);
            case END -> null;
        };
    }

    private @Nullable Step task(Tokens tokens, Step step) {
        rest(tokens, step);
        waits.enable(tokens.slot, step.id, step.operand, visit(tokens, step));
        return null;
    }

    private @Nullable Step delay(Tokens tokens, Step step, long millis) {
        if (millis == 0) {
            return step.next[0];
        }
        rest(tokens, step);
        waits.delay(tokens.slot, step.id, millis);
        return null;
    }

    private Step exclusiveSplit(Tokens tokens, Step step) {
        return step.next[Objects.requireNonNull(step.branches).one(visit(tokens, step), scope, outputs)];
    }

    private Step parallelSplit(Tokens tokens, Step step) {
        tokens.marking[step.counter]++;
        for (int output = step.next.length - 1; output > 0; output--) {
            postpone(step.next[output]);
        }
        return step.next[0];
    }

    private Step inclusiveSplit(Tokens tokens, Step step) {
        int taken = Objects.requireNonNull(step.branches).some(visit(tokens, step), scope, outputs);
        for (int i = taken - 1; i > 0; i--) {
            postpone(step.next[outputs[i]]);
        }
        return step.next[outputs[0]];
    }

    private @Nullable Step race(Tokens tokens, Step gateway) {
        long randomKey = visit(tokens, gateway);
        Step winner = gateway.next[0];
        long shortest = Long.MAX_VALUE;
        int tied = 0;
        for (int output = 0; output < gateway.next.length; output++) {
            long own = RandomKey.of(randomKey, output);
            long millis = delayOf(gateway.next[output], own);
            if (millis < shortest) {
                shortest = millis;
                tied = 0;
            }
            if (millis == shortest && RandomKey.below(RandomKey.of(own, 0), ++tied) == 0) {
                winner = gateway.next[output];
            }
        }
        return winner.kind == Step.Kind.DELAY ? delay(tokens, winner, shortest) : winner;
    }

    private @Nullable Step parallelJoin(Tokens tokens, Step input) {
        int[] marking = tokens.marking;
        tokens.atJoins++;
        if (inclusiveJoins) {
            tokens.occupy(input.place);
        } else {
            marking[input.place]++;
        }
        // Only its first token marks an input.
        marking[input.counter] += (marking[input.place] - 2) >>> 31;
        if (marking[input.counter] < input.operand) {
            return null;
        }
        int stillMarked = 0;
        for (int place = input.firstInput; place < input.firstInput + input.operand; place++) {
            stillMarked += Integer.signum(inclusiveJoins ? tokens.vacate(place) : --marking[place]);
        }
        marking[input.counter] = stillMarked;
        tokens.atJoins -= input.operand;
        return input.next[0];
    }

    private @Nullable Step inclusiveJoin(Tokens tokens, Step input) {
        flow.inclusiveJoins[input.operand].receive(tokens, input.place);
        return null;
    }

    /** Fires the first inclusive join that can, and returns the step behind it. */
    private @Nullable Step fireInclusiveJoin(Tokens tokens) {
        for (int word = 0; word < tokens.waitingJoins.length; word++) {
            for (long bits = tokens.waitingJoins[word]; bits != 0; bits &= bits - 1) {
                InclusiveJoin join = flow.inclusiveJoins[word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
                if (join.canFire(tokens)) {
                    return join.fire(tokens);
                }
            }
        }
        return null;
    }

    private @Nullable Step terminate(Tokens tokens) {
        pendingCount = 0;
        tokens.clear();
        tokens.terminated = true;
        waits.terminate(tokens.slot);
        return null;
    }

    private boolean mayFire(Tokens tokens, Step split) {
        if (tokens.marking[split.counter] < firingLimit) {
            return true;
        }
        if (firingLimit < flow.executionLimit) {
            throw new InputException(
                    flow.graph.node(split.node).describe(),
                    "expected a loop with an exit, but one case passed this split " + ENDLESS + " times");
        }
        tokens.stoppedAt = split.node;
        return false;
    }

    private void rest(Tokens tokens, Step step) {
        if (inclusiveJoins) {
            tokens.occupy(step.place);
        }
    }

    private void postpone(Step step) {
        if (pendingCount == pending.length) {
            pending = Arrays.copyOf(pending, 2 * pendingCount);
        }
        pending[pendingCount++] = step.id;
    }

    /** Counts a visit, and returns its random key. */
    private static long visit(Tokens tokens, Step step) {
        return RandomKey.of(tokens.randomKey ^ step.key, tokens.marking[step.counter]++);
    }

    private static long delayOf(Step step, long randomKey) {
        return step.delay == null ? 0 : step.delay.millis(randomKey, 1);
    }
}
