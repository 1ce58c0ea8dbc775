package io.batchfront.contract.internal.kafka;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.microprofile.config.Config;

/** The {@code kafka.*} settings, for the clients that are not channels: address, SASL and TLS reach them all. */
public final class ClientSettings {
    private static final String PREFIX = "kafka.";

    private ClientSettings() {}

    public static Map<String, Object> from(Config config) {
        Map<String, Object> settings = new HashMap<>();
        for (String name : config.getPropertyNames()) {
            if (name.startsWith(PREFIX)) {
                config.getOptionalValue(name, String.class)
                        .ifPresent(value -> settings.put(name.substring(PREFIX.length()), value));
            }
        }
        return settings;
    }
}
