package io.batchfront.messaging;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;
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

    /** The first client that a process makes. If the settings are at fault, it says so without giving away a secret. */
    public static Admin admin(Config config) {
        try {
            return Admin.create(from(config));
        } catch (KafkaException e) {
            // The parser of that setting quotes what it stumbles on, which may be the password.
            if (ExceptionUtils.getStackTrace(e).contains("JaasConfig.")) {
                throw new KafkaException("KAFKA_SASL_JAAS_CONFIG is not well formed");
            }
            throw e;
        }
    }
}
