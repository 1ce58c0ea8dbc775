package io.batchfront.coordinator.http;

import io.batchfront.coordinator.UpdateFeed;
import io.batchfront.coordinator.security.Roles;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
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
import java.util.concurrent.atomic.AtomicLong;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Front updates as server-sent events. An event's id is its sequence, so a client can resume on any coordinator. */
@Path(OptimizationRoutes.PATH)
@Singleton
class UpdateRoutes {

    /** Well below the minute after which proxies tend to close a silent connection. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(15);

    private static final String SEEN = "batchfront.seen-sequence";
    private static final long NONE_SEEN = -1;

    @NameBinding
    @Retention(RetentionPolicy.RUNTIME)
    @interface Resumable {}

    private final UpdateFeed feed;
    private final ResourceFinder finder;
    private final long maxStreams;
    private final AtomicLong streams = new AtomicLong();

    UpdateRoutes(UpdateFeed feed, ResourceFinder finder, HttpSettings settings) {
        this.feed = feed;
        maxStreams = settings.maxStreams();
        this.finder = finder;
    }

    /**
     * A stream's status is always 200, so any other has to be settled before it begins: 404, or 204 for a client that
     * has seen the final update, which tells an {@code EventSource} not to come back.
     */
    @Resumable
    @ServerRequestFilter
    public Uni<Response> resume(UriInfo uri, RoutingContext context) {
        context.addEndHandler(ended -> streams.decrementAndGet());
        if (streams.incrementAndGet() > maxStreams) {
            throw Problem.unavailable("expected at most " + maxStreams
                    + " open streams, but found more; BATCHFRONT_HTTP_MAX_STREAMS raises the limit");
        }
        String header = context.request().getHeader("Last-Event-ID");
        long seen = header != null && header.matches("\\d{1,18}") ? Long.parseLong(header) : NONE_SEEN;
        return finder.latest(uri.getPathParameters().getFirst("id")).map(latest -> {
            // A sequence from the future is from before a restore of the database.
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
        Multi<Optional<OutboundSseEvent>> updatesThenEnd = feed.updates(id, context.<Long>get(SEEN))
                .map(update -> Optional.of(sse.newEventBuilder()
                        .id(Long.toString(update.sequence()))
                        .data(update.json())
                        .build()))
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
