package io.batchfront.coordinator.http;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.Priorities;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Refuses a body by its declared length, once its sender has passed the route's check of roles. */
class BodyLimit {

    private final long maxBytes;

    BodyLimit(HttpSettings settings) {
        maxBytes = settings.maxBodyBytes();
    }

    @ServerRequestFilter(nonBlocking = true, priority = Priorities.AUTHORIZATION)
    public void check(HttpServerRequest request) {
        String length = request.getHeader("Content-Length");
        if (length != null && Long.parseLong(length) > maxBytes) {
            throw Problem.tooLarge(maxBytes);
        }
    }
}
