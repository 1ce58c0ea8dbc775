package io.batchfront.coordinator.intake;

import io.batchfront.coordinator.Await;
import io.batchfront.coordinator.CoordinatorMetrics;
import io.batchfront.messaging.DeadLetterHeaders;
import io.batchfront.messaging.EventType;
import io.batchfront.messaging.KafkaText;
import io.batchfront.messaging.RecordRefusal;
import io.batchfront.messaging.Topics;
import io.batchfront.messaging.TraceContext;
import io.batchfront.protocol.Payload;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Sets aside, as it came, a message that no update can answer. */
@ApplicationScoped
class DeadLetters {
    static final String CHANNEL = "coordinator-dead-letters";

    private static final Logger LOG = Logger.getLogger(DeadLetters.class);
    /** How much of each key, value and header is kept, tried in turn until the topic takes it. */
    private static final List<Integer> KEPT_BYTES = List.of(Integer.MAX_VALUE, 64 * 1024, 1024, 0);

    private static final List<String> OUR_HEADERS =
            List.of("ce_specversion", "ce_type", "ce_source", "ce_id", "content-type");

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

    void put(ConsumerRecord<byte[], RequestValue> record, String reason) throws InterruptedException {
        LOG.warnf(
                "Offset %d of %s-%d is a dead letter: %s", record.offset(), record.topic(), record.partition(), reason);
        Await.withRetries("send a dead letter", send(record, record.key(), reason, 0));
        metrics.deadLetter();
    }

    /** For a message of which nothing could be read. It is still at its place on the requests topic. */
    void putUnread(TopicPartition partition, long offset, String reason) throws InterruptedException {
        put(
                new ConsumerRecord<>(
                        partition.topic(), partition.partition(), offset, null, new RequestValue(new byte[0], -1)),
                reason);
    }

    /** A compacted topic refuses a message without a key, which then gets its place of origin as one. */
    private Uni<Void> send(ConsumerRecord<byte[], RequestValue> record, byte @Nullable [] key, String reason, int cut) {
        return Uni.createFrom()
                .deferred(() -> channel.sendMessage(
                        TraceContext.of(record.headers()).carry(letter(record, key, reason, KEPT_BYTES.get(cut)))))
                .onFailure(failure -> (RecordRefusal.isPermanent(failure) || failure instanceof OutOfMemoryError)
                        && cut + 1 < KEPT_BYTES.size())
                .recoverWithUni(
                        refusal -> key == null && ExceptionUtils.indexOfType(refusal, InvalidRecordException.class) >= 0
                                ? send(record, KafkaText.bytes(origin(record)), reason, cut)
                                : send(record, key, reason, cut + 1));
    }

    private ProducerRecord<byte[], Payload> letter(
            ConsumerRecord<byte[], RequestValue> record, byte @Nullable [] key, String reason, int most) {
        Headers headers = new RecordHeaders();
        for (Header header : most == 0 ? new Header[0] : record.headers().toArray()) {
            String name = OUR_HEADERS.contains(header.key()) ? DeadLetterHeaders.ORIGINAL + header.key() : header.key();
            headers.add(name, header.value() == null ? null : head(header.value(), most));
        }
        EventType.DEAD_LETTER.describe(headers, EventType.FROM_COORDINATOR, origin(record));
        headers.add(DeadLetterHeaders.REASON, KafkaText.bytes(reason))
                .add(DeadLetterHeaders.TOPIC, KafkaText.bytes(record.topic()))
                .add(DeadLetterHeaders.PARTITION, KafkaText.bytes(Integer.toString(record.partition())))
                .add(DeadLetterHeaders.OFFSET, KafkaText.bytes(Long.toString(record.offset())));
        RequestValue value = record.value();
        if (most < Integer.MAX_VALUE || (value != null && !value.isWhole())) {
            headers.add(DeadLetterHeaders.TRUNCATED, KafkaText.bytes("true"));
        }
        return new ProducerRecord<>(
                topics.deadLetters(),
                null,
                key == null ? null : head(key, Math.max(most, KEPT_BYTES.get(2))),
                value == null ? null : () -> head(value.bytes(), most),
                headers);
    }

    private static String origin(ConsumerRecord<?, ?> record) {
        return record.topic() + "/" + record.partition() + "/" + record.offset();
    }

    private static byte[] head(byte[] bytes, int most) {
        return bytes.length <= most ? bytes : Arrays.copyOf(bytes, most);
    }
}
