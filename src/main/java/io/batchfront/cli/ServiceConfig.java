package io.batchfront.cli;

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
final class ServiceConfig {
    private ServiceConfig() {}

    static void set(String name, @Nullable Object value) {
        if (value != null) {
            System.setProperty(name, value.toString());
        }
    }

    /** System properties, the environment, {@code config/application.properties} and the defaults. */
    static Config read() {
        return new SmallRyeConfigBuilder()
                .addDefaultInterceptors()
                .addDefaultSources()
                .build();
    }

    static Optional<String> text(Config config, String name) {
        return config.getOptionalValue(name, String.class);
    }

    /** Until Quarkus sets up logging, all that the libraries log at any level would pile up in memory. */
    static void silenceLibraries() {
        LogContext.getLogContext().getLogger("").setLevel(Level.OFF);
    }

    static void use(EmbeddedServers servers) throws IOException {
        servers.broker().ifPresent(broker -> {
            set("kafka.bootstrap.servers", broker.address());
            set("kafka.security.protocol", "PLAINTEXT");
            set("batchfront.topics.create", true);
            set("batchfront.topics.replicas", 1);
        });
        if (servers.database().isPresent()) {
            EmbeddedDatabase database = servers.database().get();
            DatabaseAddress.parse(database.url(), EmbeddedDatabase.USER, database.password())
                    .settings()
                    .forEach(ServiceConfig::set);
        }
    }
}
