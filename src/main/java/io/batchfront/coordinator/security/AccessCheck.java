package io.batchfront.coordinator.security;

import io.batchfront.coordinator.http.HttpSettings;
import io.batchfront.model.InputException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;

/** Keeps a server from starting where others could use it unasked. */
public final class AccessCheck {

    private AccessCheck() {}

    /**
     * Throws an {@link InputException} for faulty access settings, and for an address beyond loopback with neither
     * authentication nor leave to run open. A worker has only probes and metrics to offer, and may listen anywhere.
     */
    public static void verify(String host, boolean worker, Function<String, Optional<String>> config) {
        HttpSettings settings = HttpSettings.read(config::apply);
        if (!worker && !settings.authenticates() && !settings.open() && !isLoopback(host)) {
            throw new InputException(
                    "",
                    "expected authentication for a server on " + host
                            + ", but found none; set BATCHFRONT_AUTH_SUBMITTER_TOKENS"
                            + " or BATCHFRONT_AUTH_OIDC_ISSUER, or let everyone in with --open (BATCHFRONT_AUTH_OPEN=true)");
        }
    }

    public static boolean isLoopback(String host) {
        try {
            return Arrays.stream(InetAddress.getAllByName(host)).allMatch(InetAddress::isLoopbackAddress);
        } catch (UnknownHostException e) {
            return false;
        }
    }
}
