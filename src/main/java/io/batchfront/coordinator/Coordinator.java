package io.batchfront.coordinator;

import io.batchfront.api.RequestMessage;
import io.batchfront.coordinator.dispatch.WorkerLinks;
import io.batchfront.coordinator.intake.RequestIntake;
import io.batchfront.coordinator.run.Supervisor;
import io.batchfront.coordinator.store.Retention;
import io.batchfront.messaging.DaemonThreads;
import io.batchfront.messaging.Received;
import io.batchfront.protocol.ChunkResult;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Connects the coordinator's parts to their topics and to the life of the process, if the process has that role. */
@Singleton
public class Coordinator {
    static final String REQUESTS = "coordinator-requests";
    public static final String RESULTS = "coordinator-results";

    private static final long LONGEST_SWEEP_PAUSE_MILLIS = 60_000;

    private interface BackgroundTask {
        void run() throws InterruptedException;
    }

    private final RequestIntake intake;
    private final WorkerLinks workers;
    private final Supervisor supervisor;
    private final Publisher publisher;
    private final Retention retention;
    private final CoordinatorSettings settings;
    private final ExecutorService background = Executors.newCachedThreadPool(DaemonThreads.named("coordinator"));

    Coordinator(
            RequestIntake intake,
            WorkerLinks workers,
            Supervisor supervisor,
            Publisher publisher,
            Retention retention,
            CoordinatorSettings settings) {
        this.intake = intake;
        this.workers = workers;
        this.supervisor = supervisor;
        this.publisher = publisher;
        this.retention = retention;
        this.settings = settings;
    }

    @Incoming(REQUESTS)
    CompletionStage<Void> onRequest(Message<Received<RequestMessage>> message) {
        return intake.take(recordOf(message)).thenCompose(stored -> message.ack());
    }

    @Incoming(RESULTS)
    CompletionStage<Void> onResult(Message<Received<ChunkResult>> message) {
        ConsumerRecord<String, Received<ChunkResult>> record = recordOf(message);
        workers.deliver(record.key(), record.value());
        return message.ack();
    }

    void onStart(@Observes StartupEvent event) {
        if (settings.enabled()) {
            start(supervisor::run);
            start(publisher::run);
            start(this::sweep);
        }
    }

    void onStop(@Observes ShutdownEvent event) throws InterruptedException {
        if (settings.enabled()) {
            intake.stop();
            background.shutdownNow();
            boolean unused = background.awaitTermination(2, TimeUnit.SECONDS);
            supervisor.handOver();
        }
    }

    private void sweep() throws InterruptedException {
        long shortest = Math.min(
                settings.evaluationRetention().toMillis(), settings.retention().toMillis());
        while (!Thread.currentThread().isInterrupted()) {
            Thread.sleep(Math.max(1000, Math.min(LONGEST_SWEEP_PAUSE_MILLIS, shortest)));
            Await.withRetries("delete old data", retention.sweep(settings.evaluationRetention(), settings.retention()));
        }
    }

    private void start(BackgroundTask task) {
        background.execute(() -> {
            try {
                task.run();
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
            }
        });
    }

    @SuppressWarnings("unchecked")
    private static <K, V> ConsumerRecord<K, V> recordOf(Message<V> message) {
        return message.getMetadata(IncomingKafkaRecordMetadata.class)
                .orElseThrow()
                .getRecord();
    }
}
