package io.batchfront.cli.service;

import io.batchfront.model.InputException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One PostgreSQL URL, as both of our drivers need it: JDBC for the migrations, and the reactive one for all else. The
 * password is kept apart from both URLs and from every message, since those get logged.
 */
public final class DatabaseAddress {
    private static final String FORM = "postgresql://[USER[:PASSWORD]@]HOST[:PORT]/DATABASE[?sslmode=...]";
    private static final String REACTIVE = "quarkus.datasource.reactive.";
    private static final List<String> MODES =
            List.of("disable", "allow", "prefer", "require", "verify-ca", "verify-full");
    private static final List<String> PARAMETERS = List.of("user", "password", "sslmode", "sslrootcert");

    private final String location;
    private final Map<String, String> parameters;

    private DatabaseAddress(String location, Map<String, String> parameters) {
        this.location = location;
        this.parameters = parameters;
    }

    /** A user or a password that is given apart wins over the URL's. */
    public static DatabaseAddress parse(String url, @Nullable String user, @Nullable String password) {
        URI uri = uri(url.replaceFirst("^(jdbc:|vertx-reactive:)", ""));
        String authority = uri.getRawAuthority();
        if (!String.valueOf(uri.getScheme()).matches("postgres(ql)?")
                || authority == null
                || !uri.getRawPath().matches("/[^/@]+")) {
            throw refusal("expected " + FORM);
        }
        Map<String, String> parameters = parameters(uri.getRawQuery());
        int at = authority.lastIndexOf('@');
        if (at >= 0) {
            String[] credentials = authority.substring(0, at).split(":", 2);
            for (int i = 0; i < credentials.length; i++) {
                parameters.put(PARAMETERS.get(i), decode(credentials[i]));
            }
        }
        Optional.ofNullable(user).ifPresent(name -> parameters.put("user", name));
        Optional.ofNullable(password).ifPresent(secret -> parameters.put("password", secret));
        String mode = parameters.computeIfAbsent("sslmode", name -> "prefer");
        if (!MODES.contains(mode)) {
            throw refusal("expected an sslmode of " + String.join(", ", MODES));
        }
        return new DatabaseAddress(authority.substring(at + 1) + uri.getRawPath(), parameters);
    }

    /**
     * The addresses to try, in order. The reactive driver must not be left to fall back from TLS by itself: it would
     * leave a half-open connection behind each time, and those hold up the server's shutdown for a minute.
     */
    List<DatabaseAddress> candidates() {
        return mode().equals("prefer") || mode().equals("allow")
                ? List.of(withMode("require"), withMode("disable"))
                : List.of(this);
    }

    private DatabaseAddress withMode(String mode) {
        Map<String, String> changed = new HashMap<>(parameters);
        changed.put("sslmode", mode);
        return new DatabaseAddress(location, changed);
    }

    /** HOST:PORT/DATABASE. */
    String location() {
        return location;
    }

    String jdbcUrl() {
        String root = parameters.get("sslrootcert");
        String trust = root != null
                ? "&sslrootcert=" + URLEncoder.encode(root, StandardCharsets.UTF_8)
                // Like the reactive driver, trust what the JVM trusts.
                : verifies() ? "&sslfactory=org.postgresql.ssl.DefaultJavaSSLFactory" : "";
        return "jdbc:postgresql://" + location + "?sslmode=" + mode() + trust;
    }

    Properties credentials() {
        Properties credentials = new Properties();
        Stream.of("user", "password")
                .filter(parameters::containsKey)
                .forEach(name -> credentials.put(name, parameters.get(name)));
        return credentials;
    }

    /** Quarkus's settings for this database. */
    public Map<String, String> settings() {
        Map<String, String> settings = new TreeMap<>();
        settings.put("quarkus.datasource.jdbc.url", jdbcUrl());
        settings.put(REACTIVE + "url", "postgresql://" + location);
        settings.put(REACTIVE + "postgresql.ssl-mode", mode());
        settings.put(REACTIVE + "trust-all", Boolean.toString(!verifies()));
        settings.put(REACTIVE + "hostname-verification-algorithm", mode().equals("verify-full") ? "HTTPS" : "NONE");
        put(settings, "quarkus.datasource.username", "user");
        put(settings, "quarkus.datasource.password", "password");
        if (verifies() && parameters.containsKey("sslrootcert")) {
            settings.put(REACTIVE + "trust-certificate-pem", "true");
            put(settings, REACTIVE + "trust-certificate-pem.certs", "sslrootcert");
        }
        return settings;
    }

    /** A setting's value may hold expressions, which a password must not be taken for. */
    private void put(Map<String, String> settings, String setting, String parameter) {
        String value = parameters.get(parameter);
        if (value != null) {
            settings.put(setting, value.replace("$", "\\$"));
        }
    }

    private String mode() {
        return Objects.requireNonNull(parameters.get("sslmode"));
    }

    private boolean verifies() {
        return mode().startsWith("verify");
    }

    private static URI uri(String url) {
        try {
            return new URI(url);
        } catch (URISyntaxException e) {
            throw refusal("expected " + FORM + ", with spaces and signs percent-encoded");
        }
    }

    private static Map<String, String> parameters(@Nullable String query) {
        Map<String, String> parameters = new HashMap<>();
        for (String pair : query == null ? new String[0] : query.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length < 2 || !PARAMETERS.contains(parts[0])) {
                throw refusal("expected no parameters but " + String.join(", ", PARAMETERS));
            }
            parameters.put(parts[0], decode(parts[1]));
        }
        return parameters;
    }

    private static String decode(String text) {
        return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    private static InputException refusal(String cause) {
        return new InputException("--database", cause);
    }
}
