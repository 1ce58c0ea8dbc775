package io.batchfront.embedded;

import io.batchfront.messaging.DaemonThreads;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The broker, the database or both, started side by side and stopped together. */
public final class EmbeddedServers implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(EmbeddedServers.class);

    private final ScheduledExecutorService reviver =
            Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("postgresql-reviver"));
    private final DataDirectory directory;
    private @Nullable EmbeddedBroker broker;
    private volatile @Nullable EmbeddedDatabase database;

    private EmbeddedServers(DataDirectory directory) {
        this.directory = directory;
    }

    /**
     * Takes over the directory, and closes it too. If one server does not start, nothing is left running.
     *
     * @param brokerPort null for no broker
     */
    public static EmbeddedServers start(
            DataDirectory directory,
            @Nullable Integer brokerPort,
            Map<String, String> brokerSettings,
            boolean withDatabase)
            throws IOException {
        EmbeddedServers servers = new EmbeddedServers(directory);
        CompletableFuture<Void> database = withDatabase
                ? CompletableFuture.runAsync(
                        servers::startDatabase, start -> new Thread(start, "batchfront-postgresql").start())
                : CompletableFuture.completedFuture(null);
        try {
            try {
                servers.broker =
                        brokerPort == null ? null : EmbeddedBroker.start(directory.kafka(), brokerPort, brokerSettings);
            } finally {
                database.join();
            }
            ScheduledFuture<?> unused =
                    servers.reviver.scheduleWithFixedDelay(servers::reviveDatabase, 1, 1, TimeUnit.SECONDS);
            return servers;
        } catch (IOException | RuntimeException e) {
            servers.close();
            if (e instanceof CompletionException && e.getCause() instanceof UncheckedIOException failure) {
                throw new IOException(failure.getMessage(), failure);
            }
            throw e;
        }
    }

    /** The container image leaves them out. */
    public static void requireIncluded() throws IOException {
        if (EmbeddedServers.class.getResource("/kafka/server/KafkaRaftServer.class") == null) {
            throw new IOException(
                    "this build has no embedded Kafka or PostgreSQL; use 'serve' with --kafka and --database");
        }
    }

    /** For other files that should go when a temporary directory does. */
    public Path scratch() {
        return directory.scratch();
    }

    public Optional<EmbeddedBroker> broker() {
        return Optional.ofNullable(broker);
    }

    public Optional<EmbeddedDatabase> database() {
        return Optional.ofNullable(database);
    }

    @Override
    public synchronized void close() throws IOException {
        reviver.shutdown();
        // The database goes first: it is the one that would outlive this process.
        try (directory;
                EmbeddedBroker stoppedSecond = broker) {
            EmbeddedDatabase running = database;
            if (running != null) {
                running.close();
            }
        }
    }

    /** A failure is caught, since it would end the schedule. */
    private synchronized void reviveDatabase() {
        EmbeddedDatabase watched = database;
        try {
            if (watched != null && !reviver.isShutdown() && watched.revive()) {
                LOG.warn("The embedded PostgreSQL had died, and was started again");
            }
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            LOG.warnf("The embedded PostgreSQL has died, and does not start again: %s", e.getMessage());
        }
    }

    private void startDatabase() {
        try {
            database = EmbeddedDatabase.start(
                    directory.postgresql(),
                    Ports.free(),
                    directory.isTemporary() ? EmbeddedDatabase.DISPOSABLE : Map.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }
}
