package io.batchfront.cli.service;

import io.batchfront.embedded.EmbeddedDatabase;
import io.batchfront.embedded.EmbeddedServers;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.util.Optional;
import java.util.logging.Level;
import org.eclipse.microprofile.config.Config;
import org.jboss.logmanager.LogContext;
import org.jspecify.annotations.Nullable;

/** The service's settings before Quarkus runs. Options become system properties, which win over all other sources. */
public final class ServiceConfig {
    private ServiceConfig() {}

    public static void set(String name, @Nullable Object value) {
        if (value != null) {
            System.setProperty(name, value.toString());
        }
    }

    /** System properties, the environment, {@code config/application.properties} and the defaults. */
    public static Config read() {
        return new SmallRyeConfigBuilder()
                .addDefaultInterceptors()
                .addDefaultSources()
                .build();
    }

    public static Optional<String> text(Config config, String name) {
        return config.getOptionalValue(name, String.class);
    }

    /** Until Quarkus sets up logging, all that the libraries log at any level would pile up in memory. */
    public static void silenceLibraries() {
        LogContext.getLogContext().getLogger("").setLevel(Level.OFF);
    }

    public static void use(EmbeddedServers servers) throws IOException {
        servers.broker().ifPresent(broker -> {
            set("kafka.bootstrap.servers", broker.address());
            set("kafka.security.protocol", "PLAINTEXT");
            set("batchfront.topics.create", true);
            set("batchfront.topics.replicas", 1);
            // One machine has no use for more, and each takes time to create.
            set("batchfront.usual-partitions", 12);
        });
        if (servers.database().isPresent()) {
            EmbeddedDatabase database = servers.database().get();
            DatabaseAddress.parse(database.url(), EmbeddedDatabase.USER, database.password())
                    .settings()
                    .forEach(ServiceConfig::set);
        }
    }
}
