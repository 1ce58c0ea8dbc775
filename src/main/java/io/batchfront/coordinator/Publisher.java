package io.batchfront.coordinator;

import io.batchfront.coordinator.store.Outbox;
import io.batchfront.messaging.DeadLetterHeaders;
import io.batchfront.messaging.EventType;
import io.batchfront.messaging.KafkaText;
import io.batchfront.messaging.Topics;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.header.Headers;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;

/** Moves events from the outbox to their topics. */
@ApplicationScoped
public class Publisher {
    static final String CHANNEL = "coordinator-events";

    private static final Logger LOG = Logger.getLogger(Publisher.class);
    private static final Duration POLL_INTERVAL = Duration.ofSeconds(2);

    private final MutinyEmitter<ProducerRecord<String, Outbox.Event>> channel;
    private final Outbox outbox;
    private final Topics topics;
    private final CoordinatorMetrics metrics;

    Publisher(
            @Channel(CHANNEL) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    MutinyEmitter<ProducerRecord<String, Outbox.Event>> channel,
            Outbox outbox,
            Topics topics,
            CoordinatorMetrics metrics) {
        this.channel = channel;
        this.outbox = outbox;
        this.topics = topics;
        this.metrics = metrics;
    }

    /** Whether a request on the topic is our copy of one that came by HTTP. To take it again could undo a deletion. */
    public static boolean isCopy(Headers headers) {
        return EventType.FROM_COORDINATOR.equals(KafkaText.header(headers, "ce_source"))
                && KafkaText.header(headers, DeadLetterHeaders.REASON) == null;
    }

    void run() throws InterruptedException {
        while (!Thread.currentThread().isInterrupted()) {
            if (Await.withRetries("publish front updates", outbox.publish(this::send)) < Outbox.BATCH) {
                outbox.awaitNews(POLL_INTERVAL);
            }
        }
    }

    private Uni<Void> send(List<Outbox.Event> events) {
        return Uni.join()
                .all(events.stream().map(this::send).toList())
                .andCollectFailures()
                .replaceWithVoid();
    }

    private Uni<Void> send(Outbox.Event event) {
        boolean update = event.type() == EventType.FRONT_UPDATE;
        String topic = update ? topics.fronts() : topics.requests();
        var record = event.type()
                .record(EventType.FROM_COORDINATOR, topic, null, event.optimizationId(), event.eventId(), event);
        return channel.sendMessage(event.trace().carry(record))
                .invoke(() -> {
                    if (update) {
                        metrics.updatePublished();
                    }
                })
                // A topic that is set below the broker's default size must not stop all events for ever.
                .onFailure(RecordTooLargeException.class)
                .recoverWithItem(refusal -> {
                    LOG.errorf(
                            "Event %s is too large for %s, and is dropped: %s",
                            event.eventId(), topic, refusal.getMessage());
                    return null;
                });
    }
}
