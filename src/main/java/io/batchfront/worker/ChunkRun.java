package io.batchfront.worker;

import io.batchfront.messaging.Topics;
import io.batchfront.model.InputException;
import io.batchfront.protocol.Chunk;
import io.batchfront.protocol.ChunkOutcome;
import io.batchfront.protocol.ChunkResult;
import io.batchfront.protocol.ProtocolVersion;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Trial;
import io.batchfront.simulation.TrialParts;
import io.batchfront.worker.SimulatorCache.Compiled;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** One chunk on its way to an answer. Its trials are scheduled one by one, so that even a lone chunk uses all threads. */
final class ChunkRun {
    /** About a twentieth of a second. A longer trial runs one replication at a time, so that others get their turn. */
    private static final double LONG_TRIAL_INSTANCES = 500_000;

    /** A long run takes its time however few cases are measured. */
    private static final int MOST_REPLICATIONS_PER_PART = 10;

    private final String requestId;
    private final Chunk chunk;
    private final WorkerMetrics metrics;
    private final CompletableFuture<ChunkResult> result = new CompletableFuture<>();
    private final AtomicInteger unfinishedParts = new AtomicInteger();
    private final AtomicLong busyNanos = new AtomicLong();
    private final Set<Thread> simulating = new HashSet<>();
    private volatile boolean begun;
    private volatile boolean withdrawn;

    ChunkRun(String requestId, Chunk chunk, WorkerMetrics metrics) {
        this.requestId = requestId;
        this.chunk = chunk;
        this.metrics = metrics;
    }

    /** Whatever goes wrong is an answer too. Only {@link #abandon} leaves the chunk without one. */
    CompletableFuture<ChunkResult> result() {
        return result;
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    void start(SimulatorCache simulators, FairScheduler scheduler) {
        if (!chunk.version().equals(ProtocolVersion.CURRENT)) {
            refuse(
                    ChunkOutcome.OTHER_VERSION,
                    "expected version " + ProtocolVersion.CURRENT + ", but found " + chunk.version());
            return;
        }
        try {
            Chunk.Work work = chunk.work();
            simulators
                    .get(work.scenario(), chunk.modelOffset())
                    .thenAccept(found -> found.ifPresentOrElse(
                            compiled -> schedule(work.trials(), compiled, scheduler),
                            () -> refuse(
                                    ChunkOutcome.MODEL_MISSING,
                                    "model " + work.scenario().model() + " is not on the topic")))
                    .exceptionally(failure -> {
                        fail(Objects.requireNonNullElse(failure.getCause(), failure));
                        return null;
                    });
        } catch (RuntimeException e) {
            fail(e);
        }
    }

    boolean hasBegun() {
        return begun;
    }

    /** Skips the trials that have not begun, and stops those that have. */
    void abandon() {
        result.cancel(false);
        synchronized (simulating) {
            simulating.forEach(Thread::interrupt);
        }
    }

    /** Abandons a chunk that nobody else should take up either. */
    void withdraw() {
        withdrawn = true;
        abandon();
    }

    boolean isWithdrawn() {
        return withdrawn;
    }

    String requestId() {
        return requestId;
    }

    private void schedule(List<Trial> trials, Compiled compiled, FairScheduler scheduler) {
        double instances = compiled.simulator().instancesPerReplication();
        List<List<Trial>> parts = trials.stream()
                .map(trial -> TrialParts.split(trial, replicationsPerPart(trial, instances)))
                .toList();
        List<Evaluation[]> results =
                parts.stream().map(ofTrial -> new Evaluation[ofTrial.size()]).toList();
        unfinishedParts.set(parts.stream().mapToInt(List::size).sum());
        for (int trial = 0; trial < parts.size(); trial++) {
            Evaluation[] ofTrial = results.get(trial);
            for (int i = 0; i < ofTrial.length; i++) {
                int index = i;
                Trial part = parts.get(trial).get(index);
                scheduler.submit(
                        requestId,
                        () -> guarded(() -> {
                            ofTrial[index] = evaluate(compiled, part);
                            if (unfinishedParts.decrementAndGet() == 0) {
                                finish(
                                        results.stream()
                                                .map(Arrays::asList)
                                                .map(TrialParts::join)
                                                .toList(),
                                        compiled.cases());
                            }
                        }));
            }
        }
    }

    /** In parts, its warnings would depend on this worker's choice. */
    private static int replicationsPerPart(Trial trial, double instancesPerReplication) {
        if (trial.detail().needsAllReplications()) {
            return trial.replications();
        }
        return trial.replications() * instancesPerReplication >= LONG_TRIAL_INSTANCES ? 1 : MOST_REPLICATIONS_PER_PART;
    }

    /** The thread is interrupted only while it is listed, and its pool clears the flag before the next task. */
    private void guarded(Runnable step) {
        synchronized (simulating) {
            simulating.add(Thread.currentThread());
        }
        try {
            if (!result.isDone()) {
                step.run();
            }
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            fail(e);
        } finally {
            synchronized (simulating) {
                simulating.remove(Thread.currentThread());
            }
        }
    }

    private Evaluation evaluate(Compiled compiled, Trial trial) {
        begun = true;
        long start = System.nanoTime();
        Evaluation evaluation = compiled.simulator().evaluate(trial);
        busyNanos.addAndGet(System.nanoTime() - start);
        return evaluation;
    }

    private void finish(List<Evaluation> evaluations, int cases) {
        metrics.evaluated(evaluations, cases, Duration.ofNanos(busyNanos.get()));
        ChunkResult answer = ChunkResult.evaluated(chunk, evaluations);
        if (answer.body().length > Topics.MAX_MESSAGE_BYTES) {
            refuse(
                    ChunkOutcome.FAILED,
                    "expected results that fit one message, but they take " + answer.body().length + " bytes");
        } else {
            result.complete(answer);
        }
    }

    private void fail(Throwable cause) {
        refuse(
                ChunkOutcome.FAILED,
                cause instanceof InputException ? String.valueOf(cause.getMessage()) : cause.toString());
    }

    private void refuse(ChunkOutcome outcome, String cause) {
        result.complete(ChunkResult.unevaluated(chunk, outcome, cause));
    }
}
