package io.batchfront.coordinator.http;

import io.batchfront.contract.FrontUpdate;
import io.batchfront.contract.Json;
import io.batchfront.coordinator.OptimizationService;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestMulti;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Front updates as server-sent events. An event's id is its sequence, so a client can resume on any coordinator. */
@Path(OptimizationRoutes.PATH)
class UpdateRoutes {

    private static final Logger LOG = Logger.getLogger(UpdateRoutes.class);

    /** Well below the minute after which proxies tend to close a silent connection. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(15);

    private final OptimizationService service;
    private final Lookups lookups;

    UpdateRoutes(OptimizationService service, Lookups lookups) {
        this.service = service;
        this.lookups = lookups;
    }

    /** A client that has seen the final update gets 204, which tells an {@code EventSource} not to come back. */
    @GET
    @Path("{id}/updates")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    public Multi<OutboundSseEvent> updates(
            @RestPath String id, @RestHeader("Last-Event-ID") @Nullable String lastEventId, @Context Sse sse) {
        long seen = lastEventId != null && lastEventId.matches("\\d{1,18}") ? Long.parseLong(lastEventId) : -1;
        Predicate<FrontUpdate> over = latest -> latest.status().isFinal() && latest.sequence() == seen;
        return RestMulti.fromUniResponse(
                lookups.latest(id),
                // A sequence from the future belongs to a deleted request with the same id.
                latest -> over.test(latest)
                        ? Multi.createFrom().empty()
                        : events(id, seen > latest.sequence() ? -1 : seen, sse),
                latest -> Map.of("X-Accel-Buffering", List.of("no")),
                latest -> over.test(latest) ? 204 : 200);
    }

    private Multi<OutboundSseEvent> events(String id, long seen, Sse sse) {
        Multi<Optional<OutboundSseEvent>> updates = service.updates(id, seen)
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
                .every(HEARTBEAT)
                .onOverflow()
                .drop()
                .map(tick -> Optional.of(sse.newEventBuilder().comment("alive").build()));
        return Multi.createBy()
                .merging()
                .withRequests(1)
                .streams(List.of(updates, heartbeats))
                .select()
                .first(Optional::isPresent)
                .map(Optional::orElseThrow);
    }
}
