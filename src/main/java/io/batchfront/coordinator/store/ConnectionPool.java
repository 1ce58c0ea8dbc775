package io.batchfront.coordinator.store;

import io.quarkus.reactive.pg.client.PgPoolCreator;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.PgPool;
import io.vertx.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The pool that Hibernate uses. The driver cannot drop a connection that is open but useless, so all are replaced at once. */
@Singleton
class ConnectionPool implements PgPoolCreator {
    private static final Logger LOG = Logger.getLogger(ConnectionPool.class);

    /** For the work that is under way on the old connections, some of which may be sound. */
    private static final long GRACE_MILLIS = 5000;

    /** @param pending each gives up one piece of work that is under way */
    record Generation(Pool pool, Set<Runnable> pending) {}

    private volatile @Nullable Input input;
    private volatile @Nullable Generation current;

    /** Quarkus casts to this deprecated type. */
    @Override
    @SuppressWarnings("deprecation")
    public Pool create(Input given) {
        // PgBouncer refuses the connection otherwise, and no column of ours is a float.
        given.pgConnectOptionsList().stream()
                .map(PgConnectOptions::getProperties)
                .forEach(startup -> startup.remove("extra_float_digits"));
        input = given;
        current = open(given);
        return (Pool) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {PgPool.class}, (proxy, method, arguments) -> {
                    try {
                        return method.invoke(generation().pool(), arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }

    Generation generation() {
        return Objects.requireNonNull(current);
    }

    /** Does nothing if that generation has been replaced already. */
    synchronized void replace(Generation faulty, String cause) {
        if (faulty.equals(current)) {
            Input given = Objects.requireNonNull(input);
            LOG.warnf("Replacing the database connections, since one %s", cause);
            current = open(given);
            given.vertx().setTimer(GRACE_MILLIS, timer -> {
                faulty.pending().forEach(Runnable::run);
                faulty.pool().close();
            });
        }
    }

    private static Generation open(Input given) {
        return new Generation(
                PgBuilder.pool()
                        .with(given.poolOptions())
                        .connectingTo(List.copyOf(given.pgConnectOptionsList()))
                        .using(given.vertx())
                        .build(),
                ConcurrentHashMap.newKeySet());
    }
}
