package io.batchfront.coordinator.http;

import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Refuses a body by its declared length or for want of room, once its sender has passed the route's check of roles. */
class BodyLimit {

    /** Half of what the chart lets the temporary folder hold, since those under way may still grow. */
    private static final long MOST_BYTES_ON_DISK = 1L << 30;

    private final Set<HttpServerRequest> uploads = ConcurrentHashMap.newKeySet();
    private final long maxBytes;

    BodyLimit(HttpSettings settings) {
        maxBytes = settings.maxBodyBytes();
    }

    @ServerRequestFilter(nonBlocking = true, priority = Priorities.AUTHORIZATION)
    public void check(RoutingContext context) {
        HttpServerRequest request = context.request();
        String length = request.getHeader("Content-Length");
        if (length != null && Long.parseLong(length) > maxBytes) {
            throw Problem.tooLarge(maxBytes);
        }
        if (request.method().equals(HttpMethod.POST) && !"0".equals(length)) {
            if (uploads.stream().mapToLong(HttpServerRequest::bytesRead).sum() > MOST_BYTES_ON_DISK) {
                throw Problem.unavailable("Too many uploads are under way; try again");
            }
            uploads.add(request);
            context.addEndHandler(ended -> uploads.remove(request));
        }
    }
}
