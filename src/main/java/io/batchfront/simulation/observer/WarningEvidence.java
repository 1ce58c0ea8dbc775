package io.batchfront.simulation.observer;

import io.batchfront.simulation.engine.Batch;
import io.batchfront.simulation.engine.Clock;
import io.batchfront.simulation.engine.CompiledModel;
import io.batchfront.simulation.engine.Instance;
import io.batchfront.simulation.engine.Observer;
import io.batchfront.simulation.flow.Tokens;
import java.util.OptionalInt;
import java.util.function.IntConsumer;

/** Gathers, in one replication, the evidence for {@link RunWarnings}. Times are in milliseconds. */
public final class WarningEvidence implements Observer {
    /** By node: the cases that left a token at this join. */
    final int[] blockedCases;
    /** By node: the cases that the execution limit stopped at this split. */
    final int[] stoppedCases;

    int cases;
    int casesWithBlockedTokens;

    /** By activity, for the earlier and the later half of the cases. */
    final double[][] resourceWaiting;

    final double[][] instances;
    final double[] work;
    final double[] batches;

    /** By resource: the work released to it while cases still arrived, and its open time until then. */
    final double[] offeredWork;

    final double[] capacity;

    private final CompiledModel model;
    private long lastArrival = Clock.NEVER;
    private boolean blocked;
    private final IntConsumer countBlocked = this::countBlocked;

    public WarningEvidence(CompiledModel model) {
        this.model = model;
        int nodes = model.scenario().model().graph().nodes().size();
        int activities = model.activities().size();
        blockedCases = new int[nodes];
        stoppedCases = new int[nodes];
        resourceWaiting = new double[2][activities];
        instances = new double[2][activities];
        work = new double[activities];
        batches = new double[activities];
        offeredWork = new double[model.workforce().size()];
        capacity = new double[model.workforce().size()];
    }

    @Override
    public void booked(Batch batch) {
        Instance first = batch.first();
        int half = 2L * batch.caseNumber(first) < model.settings().cases() ? 0 : 1;
        resourceWaiting[half][first.activity] += (double) (first.start - batch.released) * batch.size;
        instances[half][first.activity] += batch.size;
        work[first.activity] += (double) batch.work;
        batches[first.activity]++;
        if (batch.released <= lastArrival) {
            offeredWork[batch.resource] += (double) batch.work;
        }
    }

    @Override
    public void lastCaseArrived(long time) {
        lastArrival = time;
        for (int resource = 0; resource < capacity.length; resource++) {
            capacity[resource] = model.openTime(resource, model.runStart(), time);
        }
    }

    @Override
    public void caseEnded(Tokens tokens) {
        cases++;
        blocked = false;
        model.flow().forEachBlockedJoin(tokens, countBlocked);
        casesWithBlockedTokens += blocked ? 1 : 0;
        OptionalInt split = model.flow().exhaustedSplit(tokens);
        if (split.isPresent()) {
            stoppedCases[split.getAsInt()]++;
        }
    }

    private void countBlocked(int join) {
        blockedCases[join]++;
        blocked = true;
    }
}
