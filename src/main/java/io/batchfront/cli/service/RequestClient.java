package io.batchfront.cli.service;

import io.batchfront.api.FrontUpdate;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.cli.terminal.CommandFailure;
import io.batchfront.format.json.Json;
import io.batchfront.messaging.ClientSettings;
import io.batchfront.messaging.DeadLetterHeaders;
import io.batchfront.messaging.EventType;
import io.batchfront.messaging.KafkaText;
import io.batchfront.messaging.TopicCreation;
import io.batchfront.messaging.Topics;
import io.batchfront.model.InputException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** Sends a request as any upstream system would, and reads its updates. */
public final class RequestClient {
    private static final Duration POLL = Duration.ofMillis(100);

    private final Config config;
    private final Topics topics;

    public RequestClient(Config config) {
        this.config = config;
        topics = Topics.from(config);
    }

    /** For a request that comes before the service has ever run. */
    public void createTopics() throws InterruptedException {
        try (Admin admin = Admin.create(ClientSettings.from(config))) {
            new TopicCreation(config).createPublic(admin);
        } catch (ExecutionException ignored) {
            // A sender need not have that right. If a topic is really missing, sending says so.
        }
    }

    /** Returns once the broker has it. */
    public RecordMetadata send(OptimizationRequest request) throws InterruptedException {
        byte[] value = Json.bytes(request.toJson());
        Map<String, Object> settings = ClientSettings.from(config);
        // Models shrink tenfold, and the broker's limit applies to what is left.
        settings.put(ProducerConfig.COMPRESSION_TYPE_CONFIG, "gzip");
        settings.put(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, Integer.MAX_VALUE);
        settings.put(ProducerConfig.BUFFER_MEMORY_CONFIG, 2L * value.length + (1 << 20));
        var record = EventType.REQUEST.record(
                EventType.FROM_COMMAND,
                topics.requests(),
                null,
                request.id(),
                OptimizationRequest.eventId(request.id(), request.contentHash()),
                value);
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer())) {
            return producer.send(record).get();
        } catch (ExecutionException | KafkaException e) {
            if (e.getCause() instanceof RecordTooLargeException) {
                throw new InputException(
                        "model",
                        "expected one that fits a Kafka message, but the broker refused its " + value.length
                                + " bytes, compressed too; store it with POST /api/v1/models and send a request with its ref");
            }
            throw new CommandFailure("cannot publish to " + topics.requests() + ": " + Reachability.oneLine(e), e);
        }
    }

    /** Sends a request and gives its final update or, if told to stop before, its latest. */
    public FrontUpdate follow(OptimizationRequest request, Consumer<FrontUpdate> listener, BooleanSupplier stop)
            throws InterruptedException {
        Map<String, Object> settings = ClientSettings.from(config);
        settings.remove(ConsumerConfig.GROUP_ID_CONFIG);
        settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, (int) POLL.toMillis());
        try (var consumer = new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            readFromNow(consumer);
            RecordMetadata sent = send(request);
            FrontUpdate latest = FrontUpdate.waiting(
                    request.id(), 0, request.settings().search().budget());
            listener.accept(latest);
            while (!latest.status().isFinal() && !stop.getAsBoolean()) {
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
                    FrontUpdate update = updateOf(record, request.id(), sent);
                    if (update != null && update.sequence() > latest.sequence()) {
                        latest = update;
                        listener.accept(update);
                    }
                }
            }
            return latest;
        } catch (KafkaException e) {
            throw new CommandFailure("cannot read " + topics.fronts() + ": " + Reachability.oneLine(e), e);
        }
    }

    private void readFromNow(KafkaConsumer<byte[], byte[]> consumer) {
        List<TopicPartition> partitions = Stream.of(topics.fronts(), topics.deadLetters())
                .flatMap(topic -> partitionsOf(consumer, topic))
                .toList();
        consumer.assign(partitions);
        consumer.endOffsets(partitions).forEach(consumer::seek);
    }

    /** A topic that was only just made may take a moment to show. */
    private static Stream<TopicPartition> partitionsOf(KafkaConsumer<byte[], byte[]> consumer, String topic) {
        for (int attempt = 0; attempt < 50; attempt++) {
            var found = consumer.partitionsFor(topic);
            if (!found.isEmpty()) {
                return found.stream().map(partition -> new TopicPartition(topic, partition.partition()));
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
        throw new CommandFailure("the broker has no topic " + topic + "; is the service running there?");
    }

    private @Nullable FrontUpdate updateOf(ConsumerRecord<byte[], byte[]> record, String id, RecordMetadata sent) {
        if (!id.equals(KafkaText.text(record.key()))) {
            return null;
        }
        if (record.topic().equals(topics.fronts())) {
            return Json.read(record.value(), FrontUpdate.class);
        }
        if (Long.toString(sent.offset()).equals(KafkaText.header(record.headers(), DeadLetterHeaders.OFFSET))) {
            throw new InputException("", String.valueOf(KafkaText.header(record.headers(), DeadLetterHeaders.REASON)));
        }
        return null;
    }
}
