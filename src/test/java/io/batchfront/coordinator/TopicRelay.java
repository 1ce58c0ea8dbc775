package io.batchfront.coordinator;

import io.batchfront.messaging.KafkaText;
import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.TopicReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Stands between a coordinator's topic and a worker's, and passes on what a test makes of each message. */
final class TopicRelay implements AutoCloseable {
    interface Meddling {
        /** What to pass on in place of a message. */
        List<byte[]> apply(String key, byte[] value);
    }

    private final AtomicBoolean stop = new AtomicBoolean();
    private final CompletableFuture<Void> running;

    /** Whatever comes together goes on in reverse order. */
    TopicRelay(Cluster cluster, String from, String to, Meddling meddling) {
        running = CompletableFuture.runAsync(
                () -> {
                    try (TopicReader reader = new TopicReader(cluster.clientSettings(), cluster.topic(from))) {
                        while (!stop.get()) {
                            Deque<ProducerRecord<byte[], byte[]>> reversed = new ArrayDeque<>();
                            for (ConsumerRecord<byte[], byte[]> record : reader.next()) {
                                meddling.apply(KafkaText.text(record.key()), record.value())
                                        .forEach(value -> reversed.push(new ProducerRecord<>(
                                                cluster.topic(to), record.partition(), record.key(), value)));
                            }
                            reversed.forEach(cluster::send);
                        }
                    }
                },
                work -> new Thread(work).start());
    }

    @Override
    public void close() {
        stop.set(true);
        running.join();
    }
}
