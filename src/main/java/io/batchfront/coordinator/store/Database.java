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
import org.hibernate.reactive.mutiny.Mutiny;

/**
 * Runs work on Hibernate Reactive for callers on any thread. A session belongs to one Vert.x context and may not be
 * shared, so each piece of work gets a context of its own. A caller who stops waiting does not stop the work, which
 * therefore always ends its transaction and returns its connection.
 */
@ApplicationScoped
public class Database {
    private static final Duration TIMEOUT = Duration.ofSeconds(45);

    private static final Duration PING_TIMEOUT = Duration.ofSeconds(5);

    /** A coordinator whose machine dies in mid-transaction must not keep its locks. A pooler passes on no session's settings. */
    private static final String LIMIT_IDLE_TIME =
            "select set_config('idle_in_transaction_session_timeout', '60s', true)";

    private final ConnectionPool connections;
    private final Provider<Mutiny.SessionFactory> sessions;
    private final Context eventLoop;

    /** The factory is looked up late, since a worker has none. */
    Database(Provider<Mutiny.SessionFactory> sessions, ConnectionPool connections, Vertx vertx) {
        this.connections = connections;
        this.sessions = sessions;
        // On a thread of its own, Vert.x makes a new event-loop context. The caller's may be a worker's or a request's.
        eventLoop = CompletableFuture.supplyAsync(
                        vertx::getOrCreateContext,
                        task -> DaemonThreads.named("database").newThread(task).start())
                .join();
    }

    /** Fails unless the database takes writes. The statement changes nothing, but a read-only connection refuses it. */
    public Uni<Integer> ping() {
        return isolated(
                PING_TIMEOUT,
                session -> session.createNativeQuery("delete from early_cancellation where false")
                        .executeUpdate());
    }

    public Uni<String> encoding() {
        return statement(session -> session.createNativeQuery("select current_setting('server_encoding')", String.class)
                .getSingleResult());
    }

    <T> Uni<T> transaction(Function<Mutiny.StatelessSession, Uni<T>> work) {
        return statement(session -> session.createNativeQuery(LIMIT_IDLE_TIME, String.class)
                .getSingleResult()
                .chain(() -> work.apply(session)));
    }

    /** For work that takes no locks. It is a transaction too: only within one does a pooler keep us on the same connection. */
    <T> Uni<T> statement(Function<Mutiny.StatelessSession, Uni<T>> work) {
        return isolated(TIMEOUT, work);
    }

    /** Hands the outcome to the subscriber's context, if it has one. */
    public static <T> Uni<T> onThisContext(Uni<T> work) {
        return Uni.createFrom().deferred(() -> {
            Context caller = Vertx.currentContext();
            return caller == null ? work : work.emitOn(next -> caller.runOnContext(ignored -> next.run()));
        });
    }

    private <T> Uni<T> isolated(Duration timeout, Function<Mutiny.StatelessSession, Uni<T>> work) {
        return onThisContext(Uni.createFrom()
                .deferred(() -> {
                    Mutiny.SessionFactory factory = sessions.get();
                    ConnectionPool.Generation used = connections.generation();
                    return Uni.createFrom()
                            .<T>emitter(emitter -> {
                                Runnable giveUp =
                                        () -> emitter.fail(new IllegalStateException("its connection was replaced"));
                                used.pending().add(giveUp);
                                emitter.onTermination(() -> used.pending().remove(giveUp));
                                Context context = VertxContext.createNewDuplicatedContext(eventLoop);
                                VertxContextSafetyToggle.setContextSafe(context, true);
                                context.runOnContext(ignored -> Uni.createFrom()
                                        .<T>deferred(() -> factory.withStatelessTransaction(work))
                                        .subscribe()
                                        .with(emitter::complete, emitter::fail));
                            })
                            .onFailure(DatabaseException::isReadOnly)
                            .invoke(() -> connections.replace(used, "is read-only"))
                            .ifNoItem()
                            .after(timeout)
                            .failWith(() -> {
                                connections.replace(used, "did not answer within " + timeout.toSeconds() + " s");
                                return new IllegalStateException("no answer within " + timeout.toSeconds() + " s");
                            });
                })
                .onFailure()
                .transform(DatabaseException::new));
    }
}
