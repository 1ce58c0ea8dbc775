package io.batchfront.cli.service;

import io.batchfront.cli.terminal.CommandFailure;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Quarkus, running beside the command that started it. On a signal it stops by itself. A process has at most one. */
public final class RunningService implements AutoCloseable {
    private static final CompletableFuture<Void> STARTED = new CompletableFuture<>();

    private final CompletableFuture<Void> stopped = new CompletableFuture<>();

    /** Quarkus calls this once all is up. */
    public static final class Lifetime implements QuarkusApplication {
        @Override
        public int run(String... args) {
            STARTED.complete(null);
            Quarkus.waitForExit();
            return 0;
        }
    }

    private RunningService() {}

    public static RunningService start() {
        RunningService service = new RunningService();
        new Thread(service::run, "batchfront-service").start();
        try {
            STARTED.join();
            return service;
        } catch (CompletionException e) {
            throw new CommandFailure("the service did not start: " + Reachability.oneLine(e), e);
        }
    }

    public boolean hasStopped() {
        return stopped.isDone();
    }

    public void awaitStop() {
        stopped.join();
    }

    @Override
    public void close() {
        if (!hasStopped()) {
            Quarkus.asyncExit();
        }
        awaitStop();
    }

    private void run() {
        try {
            Quarkus.run(Lifetime.class, (status, failure) -> {
                if (failure != null) {
                    STARTED.completeExceptionally(failure);
                }
            });
        } finally {
            STARTED.completeExceptionally(new IllegalStateException("it was stopped"));
            stopped.complete(null);
        }
    }
}
