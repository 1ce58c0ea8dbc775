package io.batchfront.coordinator;

import io.batchfront.coordinator.dispatch.WorkerLinks;
import io.batchfront.coordinator.dispatch.WorkerRoster;
import io.batchfront.coordinator.intake.RequestReader;
import io.batchfront.coordinator.run.Supervisor;
import io.batchfront.coordinator.store.Retention;
import io.batchfront.messaging.ChannelProgress;
import io.batchfront.messaging.Loops;
import io.batchfront.messaging.Received;
import io.batchfront.protocol.ChunkResult;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.health.Readiness;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Connects the coordinator's parts to their topics and to the life of the process, if the process has that role. */
@Singleton
public class Coordinator {
    public static final String RESULTS = "coordinator-results";

    private static final long LONGEST_SWEEP_PAUSE_MILLIS = 60_000;

    private final RequestReader requests;
    private final WorkerLinks workers;
    private final Supervisor supervisor;
    private final Retention retention;
    private final CoordinatorSettings settings;
    private long sweptAt = System.nanoTime();

    Coordinator(
            RequestReader requests,
            WorkerLinks workers,
            Supervisor supervisor,
            Retention retention,
            CoordinatorSettings settings) {
        this.requests = requests;
        this.workers = workers;
        this.supervisor = supervisor;
        this.retention = retention;
        this.settings = settings;
    }

    @Incoming(RESULTS)
    CompletionStage<Void> onResult(Message<Received<ChunkResult>> message) {
        Object key = message.getMetadata(IncomingKafkaRecordMetadata.class)
                .orElseThrow()
                .getKey();
        workers.deliver((String) key, message.getPayload());
        return message.ack();
    }

    void onStart(
            @Observes StartupEvent event,
            Loops loops,
            KafkaClientService clients,
            @Readiness DatabaseCheck database,
            WorkerRoster roster,
            Publisher publisher,
            UpdateFeed feed,
            CoordinatorMetrics metrics)
            throws InterruptedException, ExecutionException {
        if (settings.enabled()) {
            // This registers the metrics, before anything scrapes them.
            metrics.running(0);
            database.verify();
            roster.refresh();
            loops.start("database", DatabaseCheck.PAUSE, database::ping);
            loops.start("roster", WorkerRoster.PAUSE, roster::refresh);
            loops.start("results", ChannelProgress.PAUSE, new ChannelProgress(clients, RESULTS, true));
            loops.start("intake", Duration.ZERO, requests::read);
            loops.start("supervisor", Duration.ZERO, supervisor::supervise);
            loops.start("publisher", Duration.ZERO, publisher::publishUpdates);
            loops.start("copier", Duration.ZERO, publisher::publishCopies);
            loops.start("streams", Duration.ofMillis(50), feed::poll);
            loops.start("sweeper", Duration.ofSeconds(1), this::sweep);
        }
    }

    /** The loops have stopped by now. */
    void onStop(@Observes ShutdownEvent event) {
        if (settings.enabled()) {
            supervisor.handOver();
            requests.close();
        }
    }

    private void sweep() throws InterruptedException {
        long shortest = Math.min(
                settings.evaluationRetention().toMillis(), settings.retention().toMillis());
        if (TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - sweptAt)
                >= Math.min(LONGEST_SWEEP_PAUSE_MILLIS, shortest)) {
            Await.result(retention.sweep(settings.evaluationRetention(), settings.retention()));
            sweptAt = System.nanoTime();
        }
    }
}
