package io.batchfront.coordinator.security;

import io.batchfront.coordinator.http.HttpSettings;
import io.batchfront.model.InputException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;

/** The configured API tokens. Only their digests are kept, so neither a log line nor a look-up's time reveals one. */
public final class StaticTokens {

    private static final int MIN_LENGTH = 16;

    private final Map<String, String> roles = new HashMap<>();

    public StaticTokens(HttpSettings.PropertySource config) {
        add(config, "batchfront.auth.reader-tokens", Roles.READER);
        add(config, "batchfront.auth.submitter-tokens", Roles.SUBMITTER);
    }

    public boolean isEmpty() {
        return roles.isEmpty();
    }

    Optional<String> roleOf(String token) {
        return Optional.ofNullable(roles.get(digest(token)));
    }

    private void add(HttpSettings.PropertySource config, String property, String role) {
        for (String token : config.list(property)) {
            if (token.length() < MIN_LENGTH || !token.matches("\\p{Graph}+")) {
                throw new InputException(
                        HttpSettings.variable(property),
                        "expected tokens of at least " + MIN_LENGTH
                                + " ASCII characters without spaces, but found another;"
                                + " 'openssl rand -hex 32' makes one");
            }
            roles.put(digest(token), role);
        }
    }

    private static String digest(String token) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(token.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
