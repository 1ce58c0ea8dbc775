package io.batchfront.coordinator;

import io.batchfront.api.Abridgement;
import io.batchfront.api.FrontUpdate;
import io.batchfront.coordinator.store.Outbox;
import io.batchfront.format.json.Json;
import io.batchfront.messaging.EventType;
import io.batchfront.messaging.RecordRefusal;
import io.batchfront.messaging.Topics;
import io.batchfront.protocol.Payload;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Iterator;
import java.util.function.Function;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;

/** Moves events from the outbox to their topics. */
@ApplicationScoped
public class Publisher {
    static final String CHANNEL = "coordinator-events";

    private static final Logger LOG = Logger.getLogger(Publisher.class);
    private static final Duration POLL_INTERVAL = Duration.ofSeconds(2);

    private final MutinyEmitter<ProducerRecord<String, Payload>> channel;
    private final Outbox outbox;
    private final Topics topics;
    private final CoordinatorMetrics metrics;

    Publisher(
            @Channel(CHANNEL) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    MutinyEmitter<ProducerRecord<String, Payload>> channel,
            Outbox outbox,
            Topics topics,
            CoordinatorMetrics metrics) {
        this.channel = channel;
        this.outbox = outbox;
        this.topics = topics;
        this.metrics = metrics;
    }

    void publishUpdates() throws InterruptedException {
        publish(EventType.FRONT_UPDATE, "publish front updates", this::sendUpdate);
    }

    /** In a loop of their own, so that nothing about the requests topic can hold up an update. */
    void publishCopies() throws InterruptedException {
        publish(EventType.REQUEST, "copy requests to their topic", this::sendCopy);
    }

    private void publish(EventType type, String purpose, Function<Outbox.Event, Uni<Void>> send)
            throws InterruptedException {
        Uni<Integer> batch = outbox.publish(
                type,
                events -> Uni.join()
                        .all(events.stream().map(send).toList())
                        .andFailFast()
                        .replaceWithVoid());
        if (Await.withRetries(purpose, batch) < Outbox.BATCH) {
            outbox.awaitNews(type, POLL_INTERVAL);
        }
    }

    private Uni<Void> sendUpdate(Outbox.Event event) {
        return send(topics.fronts(), event, event)
                .onFailure(RecordRefusal::isPermanent)
                .recoverWithUni(refusal -> {
                    LOG.warnf(
                            "Update %s is abridged, since %s",
                            event.eventId(), RecordRefusal.explain(topics.fronts(), "it", refusal));
                    metrics.updateAbridged();
                    return sendAbridged(
                            event,
                            Abridgement.of(Json.read(event.payload(), FrontUpdate.class))
                                    .iterator());
                })
                .invoke(metrics::updatePublished);
    }

    /** If even the shortest is refused, the topic takes no update at all, and the event stays in the outbox. */
    private Uni<Void> sendAbridged(Outbox.Event event, Iterator<FrontUpdate> shorter) {
        FrontUpdate update = shorter.next();
        return send(topics.fronts(), event, () -> Json.bytes(update))
                .onFailure(failure -> RecordRefusal.isPermanent(failure) && shorter.hasNext())
                .recoverWithUni(() -> sendAbridged(event, shorter));
    }

    /** The request is stored and runs whatever becomes of its copy. */
    private Uni<Void> sendCopy(Outbox.Event event) {
        return send(topics.requests(), event, event)
                .onFailure(failure -> RecordRefusal.isPermanent(failure) || RecordRefusal.isDenial(failure))
                .recoverWithItem(refusal -> {
                    LOG.warnf(
                            "Request %s is not copied to %s: %s",
                            event.optimizationId(), topics.requests(), ExceptionUtils.getRootCauseMessage(refusal));
                    metrics.copyDropped();
                    return null;
                });
    }

    private Uni<Void> send(String topic, Outbox.Event event, Payload value) {
        return channel.sendMessage(event.trace()
                .carry(event.type()
                        .record(
                                EventType.FROM_COORDINATOR,
                                topic,
                                null,
                                event.optimizationId(),
                                event.eventId(),
                                value)));
    }
}
