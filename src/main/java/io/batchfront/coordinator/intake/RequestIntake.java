package io.batchfront.coordinator.intake;

import io.batchfront.api.FrontUpdate;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.api.RequestMessage;
import io.batchfront.coordinator.Await;
import io.batchfront.coordinator.Publisher;
import io.batchfront.coordinator.run.FailureUpdates;
import io.batchfront.coordinator.store.DatabaseException;
import io.batchfront.coordinator.store.RequestStore.Admitted;
import io.batchfront.messaging.DaemonThreads;
import io.batchfront.messaging.KafkaText;
import io.batchfront.messaging.Received;
import io.batchfront.messaging.TraceContext;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;

/**
 * Deals with the messages of the requests topic, one at a time. A message is done once it is in the database or on the
 * dead letters. While either is away, the topic waits.
 */
@ApplicationScoped
public class RequestIntake {
    private static final Logger LOG = Logger.getLogger(RequestIntake.class);
    private static final Duration EARLY_CANCELLATION = Duration.ofMinutes(10);

    private final Admission admission;
    private final DeadLetters deadLetters;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(DaemonThreads.named("intake"));

    RequestIntake(Admission admission, DeadLetters deadLetters) {
        this.admission = admission;
        this.deadLetters = deadLetters;
    }

    /** Never completes if the process stops first, which leaves the message to the next coordinator. */
    public synchronized CompletionStage<Void> take(ConsumerRecord<byte[], Received<RequestMessage>> record) {
        CompletableFuture<Void> done = new CompletableFuture<>();
        if (!thread.isShutdown()) {
            thread.execute(() -> {
                try {
                    handleOrSetAside(record);
                    done.complete(null);
                } catch (InterruptedException stopping) {
                    Thread.currentThread().interrupt();
                }
            });
        }
        return done;
    }

    public synchronized void stop() {
        thread.shutdownNow();
    }

    private void handleOrSetAside(ConsumerRecord<byte[], Received<RequestMessage>> record) throws InterruptedException {
        try {
            handle(record);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            LOG.errorf(e, "Could not deal with offset %d of partition %d", record.offset(), record.partition());
            deadLetters.put(record, "the coordinator failed on it: " + e);
        }
    }

    private void handle(ConsumerRecord<byte[], Received<RequestMessage>> record) throws InterruptedException {
        if (Publisher.isCopy(record.headers())) {
            return;
        }
        TraceContext trace = TraceContext.of(record.headers());
        String key = KafkaText.text(record.key());
        RequestMessage message = record.value() == null
                ? RequestMessage.read(null, key)
                : record.value().decode(key);
        if (message instanceof OptimizationRequest request) {
            String hash = request.contentHash();
            store(
                    record,
                    request.id(),
                    admission
                            .submit(request, hash, trace, Optional::empty)
                            .onFailure(failure -> !(failure instanceof DatabaseException))
                            .recoverWithUni(failure ->
                                    admission.refuse(hash, trace, FailureUpdates.first(request.id(), failure))));
        } else if (message instanceof RequestMessage.Invalid invalid) {
            FrontUpdate rejection = FrontUpdate.rejected(invalid.id(), 1, invalid.cause());
            store(record, invalid.id(), admission.refuse(invalid.contentHash(), trace, rejection));
        } else if (message instanceof RequestMessage.Cancel cancel) {
            Await.withRetries("cancel request " + cancel.id(), admission.cancel(cancel.id(), EARLY_CANCELLATION));
        } else {
            deadLetters.put(record, ((RequestMessage.Unreadable) message).reason());
        }
    }

    private void store(ConsumerRecord<byte[], Received<RequestMessage>> record, String id, Uni<Admitted> admitting)
            throws InterruptedException {
        if (Await.withRetries("store request " + id, admitting) == Admitted.CONFLICT) {
            deadLetters.put(
                    record,
                    "id: expected a new id or the same content as before, but '" + id + "' is another request's");
        }
    }
}
