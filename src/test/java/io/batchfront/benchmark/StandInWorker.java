package io.batchfront.benchmark;

import io.batchfront.protocol.Chunk;
import io.batchfront.protocol.ChunkOutcome;
import io.batchfront.protocol.ChunkResult;
import io.batchfront.testing.service.Cluster;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.RoundRobinAssignor;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** A member of the workers' group with one thread, which answers a chunk with its recorded result after the recorded time. */
final class StandInWorker implements AutoCloseable {
    private final ExecutorService simulating = Executors.newSingleThreadExecutor();
    private final Cluster cluster;
    private final RecordedSearch recording;
    private final KafkaProducer<String, byte[]> results;
    private final Thread reading = new Thread(this::read);
    private volatile boolean stopped;

    StandInWorker(Cluster cluster, RecordedSearch recording, KafkaProducer<String, byte[]> results) {
        this.cluster = cluster;
        this.recording = recording;
        this.results = results;
        reading.start();
    }

    private void read() {
        Map<String, Object> settings = new HashMap<>(cluster.clientSettings());
        settings.putAll(Map.of(
                "group.id", cluster.name() + "-workers",
                "auto.offset.reset", "earliest",
                "enable.metrics.push", "false",
                "auto.commit.interval.ms", "1000",
                "partition.assignment.strategy", RoundRobinAssignor.class.getName()));
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
            consumer.subscribe(List.of(cluster.topic("evaluations")));
            while (!stopped) {
                consumer.poll(Duration.ofMillis(500))
                        .forEach(record -> simulating.execute(() -> answer(record.key(), Chunk.read(record.value()))));
            }
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void answer(String requestId, Chunk chunk) {
        long end = System.nanoTime();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (RecordedSearch.RecordedTrial trial : recording.trials(chunk)) {
            body.writeBytes(trial.evaluation());
            end += trial.nanos();
        }
        while (end - System.nanoTime() > 0) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
        ChunkResult result = new ChunkResult(
                chunk.id(), chunk.delivery(), chunk.version(), ChunkOutcome.EVALUATED, body.toByteArray());
        results.send(new ProducerRecord<>(cluster.topic("evaluation-results"), requestId, result.toBytes()));
    }

    @Override
    public void close() {
        stopped = true;
        simulating.shutdown();
    }
}
