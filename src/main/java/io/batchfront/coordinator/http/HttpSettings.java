package io.batchfront.coordinator.http;

import io.batchfront.coordinator.security.StaticTokens;
import io.batchfront.format.Suggestions;
import io.batchfront.model.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The settings under {@code batchfront.auth} and {@code batchfront.http}. They are read from a plain function, because
 * {@code serve} checks them before Quarkus starts.
 *
 * @param issuer the OIDC issuer's URL, if its tokens are accepted
 * @param open whether a server without authentication may listen beyond loopback
 * @param allowedHosts in lower case
 */
public record HttpSettings(
        StaticTokens tokens,
        @Nullable String issuer,
        String readerRole,
        String submitterRole,
        boolean open,
        List<String> allowedHosts,
        long writesPerMinute,
        long readsPerMinute,
        long maxStreams,
        long maxBodyBytes) {

    @FunctionalInterface
    public interface PropertySource {

        Optional<String> raw(String property);

        default Optional<String> text(String property) {
            return raw(property).map(String::strip).filter(value -> !value.isEmpty());
        }

        default List<String> list(String property) {
            return text(property).stream()
                    .flatMap(value -> Arrays.stream(value.split("[,\\r\\n]")))
                    .map(String::strip)
                    .filter(item -> !item.isEmpty())
                    .toList();
        }

        default long count(String property, long usual) {
            String text = text(property).orElse(Long.toString(usual));
            if (!text.matches("[1-9]\\d{0,14}")) {
                throw new InputException(
                        variable(property), "expected a whole number from 1, but found " + Suggestions.quoted(text));
            }
            return Long.parseLong(text);
        }
    }

    public static HttpSettings read(PropertySource config) {
        return new HttpSettings(
                new StaticTokens(config),
                config.text("batchfront.auth.oidc.issuer").orElse(null),
                config.text("batchfront.auth.oidc.reader-role").orElse("reader"),
                config.text("batchfront.auth.oidc.submitter-role").orElse("submitter"),
                config.text("batchfront.auth.open").map(Boolean::parseBoolean).orElse(false),
                config.list("batchfront.http.allowed-hosts").stream()
                        .map(host -> host.toLowerCase(Locale.ROOT))
                        .toList(),
                config.count("batchfront.http.writes-per-minute", 1200),
                config.count("batchfront.http.reads-per-minute", 60_000),
                config.count("batchfront.http.max-streams", 500),
                // A body is in memory several times over while it is read, so the default shrinks with a small heap.
                config.count(
                        "batchfront.http.max-body-bytes",
                        Math.min(128L << 20, Runtime.getRuntime().maxMemory() / 12)));
    }

    public static String variable(String property) {
        return property.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
    }

    public boolean authenticates() {
        return issuer != null || !tokens.isEmpty();
    }
}
