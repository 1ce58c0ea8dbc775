package io.batchfront.coordinator.intake;

import io.batchfront.messaging.ClientSettings;
import io.batchfront.messaging.Topics;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.ApiException;
import org.apache.kafka.common.errors.CorruptRecordException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/**
 * Reads the requests topic one message at a time. It is Kafka's own consumer and no channel, since anyone may write to
 * this topic: a message can fail inside the poll, while it is unpacked, and a channel then skips it or stops at it.
 */
@ApplicationScoped
public class RequestReader {
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    private final RequestIntake intake;
    private final DeadLetters deadLetters;
    private final Config config;
    private final String topic;

    /** Where to go on after a message that cannot be unpacked, until that is committed. */
    private final Map<TopicPartition, Long> resumeAt = new HashMap<>();

    private final ReentrantLock inUse = new ReentrantLock();
    private @Nullable KafkaConsumer<byte[], RequestValue> consumer;

    RequestReader(RequestIntake intake, DeadLetters deadLetters, Topics topics, Config config) {
        this.intake = intake;
        this.deadLetters = deadLetters;
        this.config = config;
        topic = topics.requests();
    }

    /** One turn of its loop. After any failure, a new consumer begins at the committed offsets. */
    public void read() throws InterruptedException {
        inUse.lock();
        boolean sound = false;
        try {
            if (consumer == null) {
                consumer = subscribe();
            }
            sound = read(consumer);
        } catch (InterruptException stopping) {
            Thread.interrupted();
            throw new InterruptedException();
        } finally {
            if (!sound) {
                close();
            }
            inUse.unlock();
        }
    }

    /** Leaves the group, so that another coordinator takes over at once. */
    public void close() {
        if (inUse.tryLock()) {
            KafkaConsumer<byte[], RequestValue> open = consumer;
            consumer = null;
            inUse.unlock();
            if (open != null) {
                open.close(CloseOptions.timeout(Duration.ofSeconds(2)));
            }
        }
    }

    private boolean read(KafkaConsumer<byte[], RequestValue> from) throws InterruptedException {
        Iterable<ConsumerRecord<byte[], RequestValue>> records;
        try {
            records = from.poll(POLL);
        } catch (KafkaException | Error failure) {
            if (!isAboutAMessage(failure) || !setAsideUnreadable(from)) {
                throw failure;
            }
            return false;
        }
        for (ConsumerRecord<byte[], RequestValue> record : records) {
            intake.take(record);
            commit(from, new TopicPartition(topic, record.partition()), record.offset() + 1);
        }
        return true;
    }

    /** The failure does not say whose it is, and may be the heap's, so each partition's next message is tried alone. */
    private boolean setAsideUnreadable(KafkaConsumer<byte[], RequestValue> failed) throws InterruptedException {
        boolean found = false;
        for (TopicPartition partition : failed.assignment()) {
            long offset = failed.position(partition, TIMEOUT);
            Optional<Throwable> cause = tryAlone(partition, offset);
            if (cause.isPresent()) {
                deadLetters.putUnread(
                        partition,
                        offset,
                        "expected a message that the coordinator can unpack, but that failed with "
                                + ExceptionUtils.getRootCauseMessage(cause.get()));
                resumeAt.put(partition, offset + 1);
                found = true;
            }
        }
        return found;
    }

    private Optional<Throwable> tryAlone(TopicPartition partition, long offset) {
        Map<String, Object> settings = settings();
        settings.remove(ConsumerConfig.GROUP_ID_CONFIG);
        try (KafkaConsumer<byte[], RequestValue> alone = open(settings)) {
            alone.assign(List.of(partition));
            alone.seek(partition, offset);
            if (offset < alone.endOffsets(List.of(partition), TIMEOUT).getOrDefault(partition, 0L)) {
                alone.poll(TIMEOUT);
            }
            return Optional.empty();
        } catch (KafkaException | Error failure) {
            if (!isAboutAMessage(failure)) {
                throw failure;
            }
            return Optional.of(failure);
        }
    }

    /** The broker's own refusals and outages are {@link ApiException}s. */
    private static boolean isAboutAMessage(Throwable failure) {
        return failure instanceof InvalidRecordException
                || failure instanceof CorruptRecordException
                || !(failure instanceof ApiException || failure instanceof InterruptException);
    }

    private static void commit(KafkaConsumer<?, ?> consumer, TopicPartition partition, long offset) {
        try {
            consumer.commitSync(Map.of(partition, new OffsetAndMetadata(offset)), TIMEOUT);
        } catch (CommitFailedException | RebalanceInProgressException ignored) {
            // The partition's next owner reads the message again, and a repeat starts nothing.
        }
    }

    private KafkaConsumer<byte[], RequestValue> subscribe() {
        KafkaConsumer<byte[], RequestValue> opened = open(settings());
        opened.subscribe(List.of(topic), new ConsumerRebalanceListener() {
            @Override
            public void onPartitionsRevoked(Collection<TopicPartition> partitions) {}

            @Override
            public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
                for (TopicPartition partition : partitions) {
                    Long offset = resumeAt.remove(partition);
                    if (offset != null && opened.position(partition, TIMEOUT) < offset) {
                        opened.seek(partition, offset);
                        commit(opened, partition, offset);
                    }
                }
            }
        });
        return opened;
    }

    private static KafkaConsumer<byte[], RequestValue> open(Map<String, Object> settings) {
        return new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new RequestValue.ValueDeserializer());
    }

    private Map<String, Object> settings() {
        Map<String, Object> settings = ClientSettings.from(config);
        settings.put(ConsumerConfig.GROUP_ID_CONFIG, config.getValue("batchfront.groups.coordinators", String.class));
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        settings.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        settings.put(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, 1);
        return settings;
    }
}
