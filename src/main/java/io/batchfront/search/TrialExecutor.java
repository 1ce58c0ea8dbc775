package io.batchfront.search;

import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Simulates trials on a fixed number of threads, in the order given. */
public final class TrialExecutor implements AutoCloseable {
    private final Simulator simulator;
    private final ExecutorService threads;

    public TrialExecutor(Simulator simulator, int size) {
        this.simulator = simulator;
        this.threads = Executors.newFixedThreadPool(size, work -> {
            Thread thread = new Thread(work, "batchfront-search");
            thread.setDaemon(true);
            return thread;
        });
    }

    public CompletableFuture<List<Evaluation>> submit(List<Trial> trials) {
        List<CompletableFuture<Evaluation>> each = trials.stream()
                .map(trial -> CompletableFuture.supplyAsync(() -> simulator.evaluate(trial), threads))
                .toList();
        return CompletableFuture.allOf(each.toArray(CompletableFuture<?>[]::new))
                .thenApply(done -> each.stream().map(CompletableFuture::join).toList());
    }

    /** Waits for the evaluations. What a simulation throws is thrown here as it is. */
    public List<Evaluation> run(List<Trial> trials) {
        return await(submit(trials), Duration.ofNanos(Long.MAX_VALUE)).orElseThrow(CancellationException::new);
    }

    /** The evaluations, or nothing if they take longer. What a simulation throws is thrown here as it is. */
    static Optional<List<Evaluation>> await(Future<List<Evaluation>> answers, Duration patience) {
        try {
            return Optional.of(answers.get(patience.toNanos(), TimeUnit.NANOSECONDS));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
