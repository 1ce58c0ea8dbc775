package io.batchfront.testing.service;

import io.batchfront.embedded.DataDirectory;
import io.batchfront.embedded.EmbeddedBroker;
import io.batchfront.embedded.EmbeddedDatabase;
import io.batchfront.embedded.Ports;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.jboss.logmanager.LogContext;

/** An embedded broker and database that keep their ports and data when they are restarted. */
public final class Servers implements AutoCloseable {
    /** Lets tests notice a dead worker in seconds, and take rights away. */
    private static final Map<String, String> FOR_TESTS = Map.of(
            "group.min.session.timeout.ms",
            "1000",
            "authorizer.class.name",
            "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
            "allow.everyone.if.no.acl.found",
            "true",
            "auto.create.topics.enable",
            "false");

    private static Servers shared;

    private final DataDirectory directory = DataDirectory.temporary();
    private final int brokerPort = Ports.free();
    private final int databasePort = Ports.free();
    private final Map<String, String> brokerSettings = new HashMap<>(FOR_TESTS);
    private final Map<String, String> databaseSettings = new HashMap<>();
    private EmbeddedBroker broker;
    private EmbeddedDatabase database;

    public Servers(Map<String, String> brokerOverrides, Map<String, String> databaseOverrides) throws IOException {
        LogContext.getLogContext().getLogger("").setLevel(Level.WARNING);
        Stream.of("kafka", "org.apache.kafka", "state.change.logger")
                .forEach(name -> LogContext.getLogContext().getLogger(name).setLevel(Level.OFF));
        brokerSettings.putAll(brokerOverrides);
        databaseSettings.putAll(databaseOverrides);
        CompletableFuture<Void> databaseUp = CompletableFuture.runAsync(this::startDatabase);
        startBroker();
        databaseUp.join();
    }

    /** Started on first use, and stopped when the JVM ends. A test that stops one of them starts it again. */
    public static synchronized Servers shared() {
        if (shared == null) {
            shared = unchecked(() -> new Servers(Map.of(), EmbeddedDatabase.DISPOSABLE));
            Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
        }
        return shared;
    }

    /** With a database that writes through to the disk, as in production. */
    public static Servers durable() {
        return unchecked(() -> new Servers(Map.of(), Map.of()));
    }

    public String brokerAddress() {
        return Ports.LOOPBACK + ":" + brokerPort;
    }

    public String databaseUrl(String name) {
        return "postgresql://" + Ports.LOOPBACK + ":" + databasePort + "/" + name;
    }

    public int databasePort() {
        return databasePort;
    }

    public String databasePassword() {
        return unchecked(database::password);
    }

    public Connection connect(String name) throws SQLException {
        return DriverManager.getConnection("jdbc:" + databaseUrl(name), EmbeddedDatabase.USER, databasePassword());
    }

    public void startBroker() {
        if (broker == null) {
            broker = unchecked(() -> EmbeddedBroker.start(directory.kafka(), brokerPort, brokerSettings));
        }
    }

    public void stopBroker() {
        if (broker != null) {
            broker.close();
            broker = null;
        }
    }

    public void startDatabase() {
        database = unchecked(() -> EmbeddedDatabase.start(directory.postgresql(), databasePort, databaseSettings));
    }

    public void stopDatabase() {
        unchecked(() -> {
            database.close();
            return null;
        });
    }

    @Override
    public void close() {
        stopDatabase();
        stopBroker();
        unchecked(() -> {
            directory.close();
            return null;
        });
    }

    static <T> T unchecked(Callable<T> work) {
        try {
            return work.call();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
