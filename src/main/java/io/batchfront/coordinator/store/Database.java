package io.batchfront.coordinator.store;

import io.batchfront.messaging.DaemonThreads;
import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Provider;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.reactive.mutiny.Mutiny;

/**
 * Runs work on Hibernate Reactive for callers on any thread. A session belongs to one Vert.x context and may not be
 * shared, so each piece of work gets a context of its own. A caller who stops waiting does not stop the work, which
 * therefore always ends its transaction and returns its connection.
 */
@ApplicationScoped
public class Database {
    private static final Duration TIMEOUT = Duration.ofSeconds(45);

    private final Provider<Mutiny.SessionFactory> sessions;
    private final Context eventLoop;

    /** The factory is looked up late, since a worker has none. */
    Database(Provider<Mutiny.SessionFactory> sessions, Vertx vertx) {
        this.sessions = sessions;
        // On a thread of its own, Vert.x makes a new event-loop context. The caller's may be a worker's or a request's.
        eventLoop = CompletableFuture.supplyAsync(
                        vertx::getOrCreateContext,
                        task -> DaemonThreads.named("database").newThread(task).start())
                .join();
    }

    public Uni<Integer> ping() {
        return statement(
                session -> session.createNativeQuery("select 1", Integer.class).getSingleResult());
    }

    <T> Uni<T> transaction(Function<Mutiny.StatelessSession, Uni<T>> work) {
        return isolated(() -> sessions.get().withStatelessTransaction(work));
    }

    /** For reading, and for single statements, which need no transaction around them. */
    <T> Uni<T> statement(Function<Mutiny.StatelessSession, Uni<T>> work) {
        return isolated(() -> sessions.get().withStatelessSession(work));
    }

    /** Hands the outcome to the subscriber's context, if it has one. */
    public static <T> Uni<T> onThisContext(Uni<T> work) {
        return Uni.createFrom().deferred(() -> {
            Context caller = Vertx.currentContext();
            return caller == null ? work : work.emitOn(next -> caller.runOnContext(ignored -> next.run()));
        });
    }

    private <T> Uni<T> isolated(Supplier<Uni<? extends T>> work) {
        Uni<T> outcome = Uni.createFrom().emitter(emitter -> {
            Context context = VertxContext.createNewDuplicatedContext(eventLoop);
            VertxContextSafetyToggle.setContextSafe(context, true);
            context.runOnContext(
                    ignored -> Uni.createFrom().<T>deferred(work).subscribe().with(emitter::complete, emitter::fail));
        });
        return onThisContext(
                outcome.ifNoItem().after(TIMEOUT).fail().onFailure().transform(DatabaseException::new));
    }
}
