package io.batchfront.coordinator.security;

import io.vertx.core.MultiMap;

/** What every response tells a browser. */
final class SecurityHeaders {

    /** The diagram viewer positions its elements with style attributes. */
    private static final String PAGE_POLICY = "default-src 'none'; script-src 'self'; style-src 'self';"
            + " style-src-attr 'unsafe-inline'; img-src 'self' data:; connect-src 'self'; base-uri 'none';"
            + " form-action 'none'; frame-ancestors 'none'";

    /** Routes return users' content, such as XML, which must never run as a page of this origin. */
    private static final String DATA_POLICY = "default-src 'none'; frame-ancestors 'none'";

    private SecurityHeaders() {}

    static void add(MultiMap headers, boolean data) {
        headers.set("Content-Security-Policy", data ? DATA_POLICY : PAGE_POLICY)
                .set("Cache-Control", data ? "no-store" : "no-cache")
                .set("X-Content-Type-Options", "nosniff")
                .set("X-Frame-Options", "DENY")
                .set("Referrer-Policy", "same-origin")
                .set("Cross-Origin-Opener-Policy", "same-origin")
                .set("Cross-Origin-Resource-Policy", "same-origin");
    }
}
