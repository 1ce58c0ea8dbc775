package io.batchfront.coordinator.intake;

import io.batchfront.api.FrontUpdate;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.api.RequestMessage;
import io.batchfront.coordinator.Await;
import io.batchfront.coordinator.run.FailureUpdates;
import io.batchfront.coordinator.store.DatabaseException;
import io.batchfront.coordinator.store.RequestStore;
import io.batchfront.coordinator.store.RequestStore.Admitted;
import io.batchfront.messaging.EventType;
import io.batchfront.messaging.KafkaText;
import io.batchfront.messaging.TraceContext;
import io.batchfront.model.InputException;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Headers;
import org.jboss.logging.Logger;

/**
 * Deals with a message of the requests topic. It is done once it is in the database or on the dead letters. While
 * either is away, the topic waits.
 */
@ApplicationScoped
class RequestIntake {
    private static final Logger LOG = Logger.getLogger(RequestIntake.class);
    private static final Duration EARLY_CANCELLATION = Duration.ofMinutes(10);

    private final Admission admission;
    private final RequestStore requests;
    private final DeadLetters deadLetters;

    RequestIntake(Admission admission, RequestStore requests, DeadLetters deadLetters) {
        this.admission = admission;
        this.requests = requests;
        this.deadLetters = deadLetters;
    }

    void take(ConsumerRecord<byte[], RequestValue> record) throws InterruptedException {
        Optional<String> undeliverable;
        try {
            undeliverable = handle(record);
        } catch (DatabaseException refusal) {
            undeliverable = Optional.of("the database cannot store it: "
                    + ExceptionUtils.getRootCause(refusal).getMessage());
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            LOG.errorf(e, "Could not deal with offset %d of partition %d", record.offset(), record.partition());
            undeliverable = Optional.of("the coordinator failed on it: " + e);
        }
        if (undeliverable.isPresent()) {
            deadLetters.put(record, undeliverable.get());
        }
    }

    /** Gives the reason if it is a dead letter. */
    private Optional<String> handle(ConsumerRecord<byte[], RequestValue> record) throws InterruptedException {
        TraceContext trace = TraceContext.of(record.headers());
        String key = KafkaText.text(record.key());
        RequestValue value = Objects.requireNonNullElse(record.value(), new RequestValue(new byte[0], 0));
        if (!value.isWhole()) {
            InputException cause = new InputException(
                    "request",
                    "expected a message that unpacks to at most %d bytes, but found %d; store the model with POST /api/v1/models, or give the coordinator more memory"
                            .formatted(RequestValue.MAX_BYTES, value.size()));
            if (RequestMessage.refused(value.bytes(), key, cause) instanceof RequestMessage.Invalid invalid) {
                Optional<String> unused = reject(invalid, trace);
            }
            return Optional.of(String.valueOf(cause.getMessage()));
        }
        RequestMessage message = RequestMessage.read(value.bytes(), key);
        if (message instanceof OptimizationRequest request) {
            String hash = request.contentHash();
            return isOurCopy(record.headers(), request.id(), hash)
                    ? Optional.empty()
                    : store(
                            request.id(),
                            admission
                                    .submit(request, hash, trace, Optional::empty)
                                    .onFailure(failure -> !(failure instanceof DatabaseException))
                                    .recoverWithUni(failure -> admission.refuse(
                                            hash, trace, FailureUpdates.first(request.id(), failure))));
        }
        if (message instanceof RequestMessage.Invalid invalid) {
            return reject(invalid, trace);
        }
        if (message instanceof RequestMessage.Cancel cancel) {
            Await.withRetries("cancel request " + cancel.id(), admission.cancel(cancel.id(), EARLY_CANCELLATION));
            return Optional.empty();
        }
        return Optional.of(((RequestMessage.Unreadable) message).reason());
    }

    /** To take our copy of an HTTP request again could undo its deletion. Headers alone do not tell, since senders forward them. */
    private boolean isOurCopy(Headers headers, String id, String contentHash) throws InterruptedException {
        return EventType.REQUEST.describes(
                        headers, EventType.FROM_COORDINATOR, OptimizationRequest.eventId(id, contentHash))
                && Await.withRetries("look up request " + id, requests.hasHad(id));
    }

    private Optional<String> reject(RequestMessage.Invalid invalid, TraceContext trace) throws InterruptedException {
        return store(
                invalid.id(),
                admission.refuse(invalid.contentHash(), trace, FrontUpdate.rejected(invalid.id(), 1, invalid.cause())));
    }

    private static Optional<String> store(String id, Uni<Admitted> admitting) throws InterruptedException {
        return Await.withRetries("store request " + id, admitting) == Admitted.CONFLICT
                ? Optional.of(
                        "id: expected a new id or the same content as before, but '" + id + "' is another request's")
                : Optional.empty();
    }
}
