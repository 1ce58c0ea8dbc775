package io.batchfront.cli.command;

import io.batchfront.cli.option.CommonOptions;
import io.batchfront.cli.service.DatabaseAddress;
import io.batchfront.cli.service.Reachability;
import io.batchfront.cli.service.RunningService;
import io.batchfront.cli.service.ServiceConfig;
import io.batchfront.cli.terminal.CommandFailure;
import io.batchfront.cli.terminal.Interruption;
import io.batchfront.coordinator.security.AccessCheck;
import io.batchfront.embedded.DataDirectory;
import io.batchfront.embedded.EmbeddedServers;
import io.batchfront.embedded.Ports;
import io.batchfront.model.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        header = "Runs the service: requests from Kafka or HTTP in, fronts out.",
        description =
                "Without --kafka or --database, the role 'all' starts its own on loopback. docs/operations.md has every setting.",
        footer = {
            "  batchfront serve",
            "  batchfront serve --role coordinator --kafka broker:9092 --database postgresql://db/batchfront",
            "  batchfront serve --role worker --kafka broker:9092 --port 8081"
        })
public final class ServeCommand extends Subcommand {
    public static final String BROKER = "kafka.bootstrap.servers";
    static final int DEFAULT_BROKER_PORT = 9092;
    static final String DEFAULT_BROKER = Ports.LOOPBACK + ":" + DEFAULT_BROKER_PORT;

    private static final String HOST = "quarkus.http.host";
    private static final String PORT = "quarkus.http.port";
    private static final int LAST_PORT = 65_535;

    enum Role {
        ALL,
        COORDINATOR,
        WORKER;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(
            names = "--role",
            paramLabel = "ROLE",
            defaultValue = "${env:BATCHFRONT_ROLE:-all}",
            description = "${COMPLETION-CANDIDATES} (default all).")
    private Role role = Role.ALL;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "For the API, the dashboard, probes and metrics (default 8080).")
    private @Nullable Integer port;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Where to listen (default 127.0.0.1). Any other needs authentication, or --open.")
    private @Nullable String host;

    @Option(names = "--open", description = "Let everyone in, on any address.")
    private boolean open;

    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "The broker, or several with commas between.")
    private @Nullable String kafka;

    @Option(
            names = "--database",
            paramLabel = "URL",
            description = "postgresql://USER@HOST:PORT/DATABASE, with the password in BATCHFRONT_DATABASE_PASSWORD.")
    private @Nullable String database;

    @Option(names = "--kafka-port", paramLabel = "PORT", description = "The embedded broker's port (default 9092).")
    private int kafkaPort = DEFAULT_BROKER_PORT;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where the embedded broker and database keep their data (default batchfront-data).")
    private Path data = Path.of("batchfront-data");

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads that simulate (default: one for each core that the process may use).")
    private @Nullable Integer threads;

    @Override
    void run() throws InterruptedException {
        Config config = configure();
        String address = ServiceConfig.text(config, HOST).orElse(Ports.LOOPBACK);
        AccessCheck.verify(address, role == Role.WORKER, name -> ServiceConfig.text(config, name));
        Optional<DatabaseAddress> ownDatabase = role == Role.WORKER ? Optional.empty() : database(config);
        boolean embedBroker = embeds("--kafka", ServiceConfig.text(config, BROKER));
        boolean embedDatabase = role != Role.WORKER && embeds("--database", ownDatabase);
        AtomicBoolean stop = new AtomicBoolean();
        try {
            Ports.requireFree(
                    address, number(config, PORT, "--port", 0, LAST_PORT).orElse(8080), "--port");
            if (embedBroker) {
                Ports.requireFree(Ports.LOOPBACK, within("--kafka-port", kafkaPort, 1, LAST_PORT), "--kafka-port");
            } else {
                Reachability.requireBroker(config);
            }
            ownDatabase
                    .map(Reachability::requireDatabase)
                    .ifPresent(reached -> reached.settings().forEach(ServiceConfig::set));
            serve(embedBroker, embedDatabase, stop);
        } catch (IOException | CommandFailure e) {
            if (!stop.get()) {
                throw new CommandFailure(String.valueOf(e.getMessage()), e);
            }
        }
    }

    private void serve(boolean embedBroker, boolean embedDatabase, AtomicBoolean stop) throws IOException {
        try (Interruption unused = Interruption.onSignal(() -> stop.set(true));
                EmbeddedServers servers = embedBroker || embedDatabase
                        ? EmbeddedServers.start(
                                DataDirectory.open(data), embedBroker ? kafkaPort : null, Map.of(), embedDatabase)
                        : null) {
            if (stop.get()) {
                return;
            }
            if (servers != null) {
                ServiceConfig.use(servers);
            }
            try (RunningService service = RunningService.start()) {
                announce(ConfigProvider.getConfig());
                service.awaitStop();
            }
        }
    }

    private Config configure() {
        ServiceConfig.silenceLibraries();
        ServiceConfig.set("quarkus.profile", role == Role.ALL ? "prod" : role);
        ServiceConfig.set("batchfront.role", role);
        ServiceConfig.set(HOST, host);
        ServiceConfig.set(PORT, port);
        ServiceConfig.set(BROKER, kafka);
        ServiceConfig.set("batchfront.auth.open", open ? true : null);
        ServiceConfig.set("batchfront.worker.threads", threads);
        Config config = ServiceConfig.read();
        Optional<Integer> unused =
                number(config, "batchfront.worker.threads", "--threads", 1, CommonOptions.MOST_THREADS);
        return config;
    }

    private Optional<DatabaseAddress> database(Config config) {
        // The raw value, since a password may have a dollar sign in it.
        String password = config.getConfigValue("batchfront.database.password").getRawValue();
        String user = ServiceConfig.text(config, "batchfront.database.user").orElse(null);
        return Optional.ofNullable(database)
                .or(() -> ServiceConfig.text(config, "batchfront.database"))
                .map(url -> DatabaseAddress.parse(url, user, password));
    }

    private boolean embeds(String option, Optional<?> given) {
        if (given.isEmpty() && role != Role.ALL) {
            throw new InputException(
                    option, "expected it for the role '" + role + "', since only the role 'all' starts its own");
        }
        return given.isEmpty();
    }

    private void announce(Config config) {
        Logger.getLogger("io.batchfront.serve")
                .infof(
                        "Ready in the role '%s' at http://%s:%s, with Kafka at %s",
                        role,
                        config.getValue(HOST, String.class),
                        config.getValue(PORT, String.class),
                        config.getValue(BROKER, String.class));
    }

    private static Optional<Integer> number(Config config, String name, String option, int least, int most) {
        return ServiceConfig.text(config, name).map(text -> {
            if (!text.matches("-?\\d{1,9}")) {
                throw new InputException(option, "expected a number, but found '" + text + "'");
            }
            return within(option, Integer.parseInt(text), least, most);
        });
    }

    private static int within(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(
                    option, "expected a number from " + least + " to " + most + ", but found " + value);
        }
        return value;
    }
}
