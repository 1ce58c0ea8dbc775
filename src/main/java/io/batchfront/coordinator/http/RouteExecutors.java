package io.batchfront.coordinator.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.api.PreparedModel;
import io.batchfront.api.RequestMessage;
import io.batchfront.api.StoredModel;
import io.batchfront.coordinator.dispatch.ChunkFailedException;
import io.netty.util.concurrent.DefaultThreadFactory;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The threads on which routes read models and write documents. There are few, which bounds the memory in use, and large
 * inputs have their own, so that a log being discovered holds up no small request.
 */
@Singleton
class RouteExecutors {

    private static final int LARGE_BYTES = 1 << 20;
    private static final int LARGE_ZIPPED_BYTES = LARGE_BYTES / 20;

    static final Duration SIMULATION_PATIENCE = Duration.ofMinutes(2);

    private final ExecutorService small = executor("http-small", 4, 2000);
    private final ExecutorService large = executor("http-large", 2, 32);

    private final ExecutorService simulating = executor("http-simulating", 8, 64);

    private final long maxBodyBytes;

    RouteExecutors(HttpSettings settings) {
        maxBodyBytes = settings.maxBodyBytes();
    }

    /** For work that waits for the workers. It is interrupted when its time is up or its caller has gone. */
    <T> Uni<T> simulate(Supplier<T> work, Duration patience) {
        return Uni.createFrom()
                .<T>emitter(answer -> {
                    Future<?> task = simulating.submit(() -> {
                        try {
                            answer.complete(work.get());
                        } catch (RuntimeException | Error e) {
                            // Nobody listens to a task that was given up.
                            if (!(e instanceof CancellationException)) {
                                answer.fail(e);
                            }
                        }
                    });
                    answer.onTermination(() -> task.cancel(true));
                })
                .ifNoItem()
                .after(patience)
                .failWith(() -> Problem.unavailable("No worker answered within " + patience.toSeconds()
                        + " s; check that one is up, or simulate fewer cases"))
                .onFailure(RejectedExecutionException.class)
                .transform(full -> Problem.unavailable("Too many simulations are waiting; try again"))
                .onFailure(ChunkFailedException.class)
                .transform(failed -> new Problem(422, "The policy could not be simulated: " + failed.getMessage()))
                .emitOn(Infrastructure.getDefaultWorkerPool());
    }

    <T> Uni<T> small(Supplier<T> work) {
        return run(small, work);
    }

    <T> Uni<T> read(List<Upload> uploads, Supplier<T> work) {
        return run(uploads.stream().anyMatch(upload -> upload.mayExceed(LARGE_BYTES)) ? large : small, work);
    }

    <T> Uni<T> load(StoredModel model, Function<PreparedModel, T> work) {
        return run(model.content().length > LARGE_ZIPPED_BYTES ? large : small, () -> work.apply(model.load()));
    }

    Uni<Upload> receive(RoutingContext context) {
        return BodyReceiver.receive(context, maxBodyBytes);
    }

    <T> Uni<T> readJson(RoutingContext context, Function<ObjectNode, T> reader) {
        return receive(context)
                .chain(upload -> read(List.of(upload), () -> reader.apply(RequestMessage.document(upload.read()))));
    }

    @PreDestroy
    void stop() {
        small.shutdownNow();
        large.shutdownNow();
        simulating.shutdownNow();
    }

    private static <T> Uni<T> run(ExecutorService executor, Supplier<T> work) {
        return Uni.createFrom()
                .item(work)
                .runSubscriptionOn(executor)
                .onFailure(RejectedExecutionException.class)
                .transform(full -> Problem.unavailable("Too many models wait to be read; try again"));
    }

    private static ExecutorService executor(String name, int threads, int queueLength) {
        return new ThreadPoolExecutor(
                threads,
                threads,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(queueLength),
                new DefaultThreadFactory(name, true));
    }
}
