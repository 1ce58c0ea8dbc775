package io.batchfront.worker;

import io.batchfront.messaging.KafkaText;
import io.batchfront.messaging.Topics;
import io.batchfront.model.SimulationModel;
import io.batchfront.protocol.Digest;
import io.batchfront.protocol.ModelPart;
import io.batchfront.protocol.PackedModel;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/**
 * Looks a model up on the models topic. It reads from where the chunk says that the model is, so a new worker does not
 * have to read, or keep, the models of others.
 */
final class ModelTopic {
    private static final Duration TIMEOUT = Duration.ofSeconds(20);
    private static final Duration POLL = Duration.ofMillis(200);

    private final Map<String, Object> client;
    private final TopicPartition partition;

    ModelTopic(Map<String, Object> clientSettings, String topic) {
        client = new HashMap<>(clientSettings);
        client.remove(ConsumerConfig.GROUP_ID_CONFIG);
        client.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        client.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, "false");
        // Closing waits for the fetch that is under way.
        client.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, "20");
        partition = new TopicPartition(topic, Topics.MODELS_PARTITION);
    }

    /** Blocks. Compaction may have removed the parts at the offset, but only in favour of later copies. */
    Optional<SimulationModel> find(Digest model, long offset) {
        try (var consumer = new KafkaConsumer<>(client, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            consumer.assign(List.of(partition));
            long end = consumer.endOffsets(List.of(partition), TIMEOUT).getOrDefault(partition, 0L);
            // An offset past the end is from a topic that has since been replaced, or of which this is a mirror.
            consumer.seek(partition, offset < end ? offset : 0);
            return scan(consumer, model, end);
        } catch (TimeoutException brokerAway) {
            return Optional.empty();
        }
    }

    private Optional<SimulationModel> scan(KafkaConsumer<byte[], byte[]> consumer, Digest model, long end) {
        SortedMap<Integer, ModelPart> parts = new TreeMap<>();
        long deadline = System.nanoTime() + TIMEOUT.toNanos();
        while (consumer.position(partition, TIMEOUT) < end && System.nanoTime() - deadline < 0) {
            for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
                String key = KafkaText.text(record.key());
                if (key == null || record.value() == null || !key.startsWith(model.toString())) {
                    continue;
                }
                ModelPart part = ModelPart.read(record.value());
                parts.put(part.index(), part);
                if (parts.size() == part.count()) {
                    return new PackedModel(model, List.copyOf(parts.values())).unpack();
                }
            }
        }
        return Optional.empty();
    }
}
