package io.batchfront.coordinator.intake;

import io.batchfront.coordinator.Await;
import io.batchfront.coordinator.CoordinatorMetrics;
import io.batchfront.messaging.DeadLetterHeaders;
import io.batchfront.messaging.EventType;
import io.batchfront.messaging.KafkaText;
import io.batchfront.messaging.Topics;
import io.batchfront.messaging.TraceContext;
import io.batchfront.protocol.Payload;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Arrays;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;

/** Sets aside, as it came, a message that no update can answer. */
@ApplicationScoped
class DeadLetters {
    static final String CHANNEL = "coordinator-dead-letters";

    private static final Logger LOG = Logger.getLogger(DeadLetters.class);
    private static final int KEPT_OF_TOO_LARGE = 64 * 1024;

    private final MutinyEmitter<ProducerRecord<byte[], Payload>> channel;
    private final Topics topics;
    private final CoordinatorMetrics metrics;

    DeadLetters(
            @Channel(CHANNEL) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    MutinyEmitter<ProducerRecord<byte[], Payload>> channel,
            Topics topics,
            CoordinatorMetrics metrics) {
        this.channel = channel;
        this.topics = topics;
        this.metrics = metrics;
    }

    void put(ConsumerRecord<byte[], ? extends Payload> record, String reason) throws InterruptedException {
        LOG.warnf(
                "Offset %d of %s-%d is a dead letter: %s", record.offset(), record.topic(), record.partition(), reason);
        Await.withRetries(
                "send a dead letter",
                send(record, reason, false)
                        .onFailure(RecordTooLargeException.class)
                        .recoverWithUni(send(record, reason, true)));
        metrics.deadLetter();
    }

    private Uni<Void> send(ConsumerRecord<byte[], ? extends Payload> record, String reason, boolean cut) {
        return Uni.createFrom().deferred(() -> {
            Headers headers = cut
                    ? new RecordHeaders()
                    : new RecordHeaders(record.headers().toArray());
            EventType.DEAD_LETTER.describe(
                    headers,
                    EventType.FROM_COORDINATOR,
                    record.topic() + "/" + record.partition() + "/" + record.offset());
            headers.add(DeadLetterHeaders.REASON, KafkaText.bytes(reason))
                    .add(DeadLetterHeaders.TOPIC, KafkaText.bytes(record.topic()))
                    .add(DeadLetterHeaders.PARTITION, KafkaText.bytes(Integer.toString(record.partition())))
                    .add(DeadLetterHeaders.OFFSET, KafkaText.bytes(Long.toString(record.offset())));
            if (cut) {
                headers.add(DeadLetterHeaders.TRUNCATED, KafkaText.bytes("true"));
            }
            int most = cut ? KEPT_OF_TOO_LARGE : Integer.MAX_VALUE;
            byte[] key = record.key() == null ? null : head(record.key(), most);
            Payload value =
                    record.value() == null ? null : () -> head(record.value().toBytes(), most);
            return channel.sendMessage(TraceContext.of(record.headers())
                    .carry(new ProducerRecord<>(topics.deadLetters(), null, key, value, headers)));
        });
    }

    private static byte[] head(byte[] bytes, int most) {
        return bytes.length <= most ? bytes : Arrays.copyOf(bytes, most);
    }
}
