package io.batchfront.coordinator.http;

import io.batchfront.coordinator.OptimizationService;
import io.batchfront.coordinator.security.Roles;
import io.batchfront.format.json.Json;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NameBinding;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Front updates as server-sent events. An event's id is its sequence, so a client can resume on any coordinator. */
@Path(OptimizationRoutes.PATH)
class UpdateRoutes {

    private static final Logger LOG = Logger.getLogger(UpdateRoutes.class);

    /** Well below the minute after which proxies tend to close a silent connection. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(15);

    private static final String SEEN = "batchfront.seen-sequence";
    private static final long NONE_SEEN = -1;

    @NameBinding
    @Retention(RetentionPolicy.RUNTIME)
    @interface Resumable {}

    private final OptimizationService service;
    private final ResourceFinder finder;

    UpdateRoutes(OptimizationService service, ResourceFinder finder) {
        this.service = service;
        this.finder = finder;
    }

    /**
     * A stream's status is always 200, so any other has to be settled before it begins: 404, or 204 for a client that
     * has seen the final update, which tells an {@code EventSource} not to come back.
     */
    @Resumable
    @ServerRequestFilter
    public Uni<Response> resume(UriInfo uri, RoutingContext context) {
        String header = context.request().getHeader("Last-Event-ID");
        long seen = header != null && header.matches("\\d{1,18}") ? Long.parseLong(header) : NONE_SEEN;
        return finder.latest(uri.getPathParameters().getFirst("id")).map(latest -> {
            // A sequence from the future belongs to a deleted request with the same id.
            context.put(SEEN, seen > latest.sequence() ? NONE_SEEN : seen);
            return latest.status().isFinal() && latest.sequence() == seen
                    ? Response.noContent().build()
                    : null;
        });
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Resumable
    @Path("{id}/updates")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    public Multi<OutboundSseEvent> updates(@RestPath String id, @Context RoutingContext context, @Context Sse sse) {
        context.response().putHeader("X-Accel-Buffering", "no");
        Multi<Optional<OutboundSseEvent>> updatesThenEnd = service.updates(id, context.<Long>get(SEEN))
                .emitOn(Infrastructure.getDefaultWorkerPool(), 1)
                .map(update -> Optional.of(sse.newEventBuilder()
                        .id(Long.toString(update.sequence()))
                        .data(Json.write(update))
                        .build()))
                .onFailure()
                .invoke(failure -> LOG.debug("A stream of updates ends early; its client will resume it", failure))
                .onFailure()
                .recoverWithCompletion()
                .onCompletion()
                .continueWith(List.of(Optional.empty()));
        Multi<Optional<OutboundSseEvent>> heartbeats = Multi.createFrom()
                .ticks()
                .startingAfter(HEARTBEAT)
                .every(HEARTBEAT)
                .onOverflow()
                .drop()
                .map(tick -> Optional.of(sse.newEventBuilder().comment("alive").build()));
        return Multi.createBy()
                .merging()
                .withRequests(1)
                .streams(List.of(updatesThenEnd, heartbeats))
                .select()
                .first(Optional::isPresent)
                .map(Optional::orElseThrow);
    }
}
