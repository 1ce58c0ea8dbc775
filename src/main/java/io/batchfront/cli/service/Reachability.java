package io.batchfront.cli.service;

import io.batchfront.cli.command.ServeCommand;
import io.batchfront.cli.terminal.CommandFailure;
import io.batchfront.messaging.ClientSettings;
import io.batchfront.model.Activity;
import io.batchfront.model.InputException;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.eclipse.microprofile.config.Config;

/** Tries the broker and the database before anything depends on them, so that a wrong address gets one clear line. */
public final class Reachability {
    private static final int PATIENCE_SECONDS = 10;

    /** The server has no TLS, or no rule that lets this user in with it. */
    private static final Set<String> TLS_REFUSED = Set.of("08004", "28000");

    private Reachability() {}

    public static void requireBroker(Config config) throws InterruptedException {
        String address = config.getValue(ServeCommand.BROKER, String.class);
        String broker = "Kafka at " + address;
        Admin admin = admin(config, address);
        try {
            admin.describeCluster(new DescribeClusterOptions().timeoutMs(PATIENCE_SECONDS * 1000))
                    .nodes()
                    .get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof TimeoutException) {
                throw new CommandFailure(
                        "cannot reach " + broker + " within " + PATIENCE_SECONDS
                                + " s; is it running, and is --kafka right?",
                        e);
            }
            String verb = e.getCause() instanceof AuthenticationException ? "cannot sign in to " : "cannot use ";
            throw new CommandFailure(verb + broker + ": " + oneLine(e), e);
        } finally {
            admin.close(Duration.ZERO);
        }
    }

    /** Gives the address with its use of TLS settled. */
    public static DatabaseAddress requireDatabase(DatabaseAddress address) {
        Properties properties = address.credentials();
        properties.put("loginTimeout", Integer.toString(PATIENCE_SECONDS));
        String cause = "";
        for (DatabaseAddress candidate : address.candidates()) {
            try {
                DriverManager.getConnection(candidate.jdbcUrl(), properties).close();
                return candidate;
            } catch (SQLException e) {
                cause = Activity.tidy(String.valueOf(e.getMessage()));
                if (!TLS_REFUSED.contains(String.valueOf(e.getSQLState()))) {
                    break;
                }
            }
        }
        throw new CommandFailure("cannot use PostgreSQL at " + address.location() + ": " + cause);
    }

    static String oneLine(Throwable failure) {
        Throwable root = ExceptionUtils.getRootCause(failure);
        return Activity.tidy(Objects.requireNonNullElse(root.getMessage(), root.toString()));
    }

    private static Admin admin(Config config, String address) {
        try {
            return ClientSettings.admin(config);
        } catch (KafkaException e) {
            String cause = oneLine(e);
            if (cause.startsWith("Invalid url") || cause.startsWith("Invalid port")) {
                throw new InputException("--kafka", "expected HOST:PORT, but found '" + address + "'");
            }
            throw new CommandFailure("cannot use Kafka at " + address + ": " + cause, e);
        }
    }
}
