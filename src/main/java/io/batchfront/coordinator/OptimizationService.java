package io.batchfront.coordinator;

import io.batchfront.api.FrontUpdate;
import io.batchfront.api.OptimizationPage;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.api.StoredModel;
import io.batchfront.coordinator.intake.Admission;
import io.batchfront.coordinator.store.Catalogue;
import io.batchfront.coordinator.store.Database;
import io.batchfront.coordinator.store.ModelStore;
import io.batchfront.coordinator.store.RequestStore;
import io.batchfront.format.json.Json;
import io.batchfront.messaging.Topics;
import io.batchfront.messaging.TraceContext;
import io.batchfront.settings.Settings;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * What the routes can ask of the service. Any coordinator answers for any request, and nothing here blocks. While the
 * database is away, all fails with a {@link DatabaseException}.
 */
@ApplicationScoped
public class OptimizationService {
    private static final Duration POLL = Duration.ofMillis(250);

    public enum Submission {
        ACCEPTED,
        DUPLICATE,
        CONFLICT
    }

    public record Inputs(StoredModel model, Settings settings) {}

    /** One look for news: an update if there is a newer one, and whether more may follow. */
    private record Look(Optional<FrontUpdate> update, boolean more) {}

    private final Admission admission;
    private final Catalogue catalogue;
    private final RequestStore requests;
    private final ModelStore models;

    OptimizationService(Admission admission, Catalogue catalogue, RequestStore requests, ModelStore models) {
        this.admission = admission;
        this.catalogue = catalogue;
        this.requests = requests;
        this.models = models;
    }

    /**
     * Stores a request, so that it can be read at once, and publishes it to the requests topic if it fits a message.
     * Fails with an {@link InputException} if it is invalid.
     */
    public Uni<Submission> submit(OptimizationRequest request, @Nullable String traceparent) {
        return Uni.createFrom()
                .item(request::contentHash)
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .chain(hash -> admission.submit(request, hash, TraceContext.parse(traceparent), arrival -> {
                    byte[] copy = Json.bytes(request.toJson());
                    return copy.length <= Topics.MAX_MESSAGE_BYTES ? arrival.withCopy(copy) : arrival;
                }))
                .map(admitted -> switch (admitted) {
                    case NEW, CANCELLED -> Submission.ACCEPTED;
                    case DUPLICATE -> Submission.DUPLICATE;
                    case CONFLICT -> Submission.CONFLICT;
                })
                .plug(Database::onThisContext);
    }

    /** Newest first; pages count from 0. */
    public Uni<OptimizationPage> list(int page, int size, FrontUpdate.@Nullable Status status) {
        return catalogue.page(page, size, status);
    }

    public Uni<Optional<FrontUpdate>> latest(String id) {
        return catalogue.latest(id);
    }

    /** The latest update whenever there is a newer one. It ends after the final one, or when the request is gone. */
    public Multi<FrontUpdate> updates(String id, long afterSequence) {
        return Multi.createBy()
                .repeating()
                .uni(() -> new AtomicLong(afterSequence), seen -> look(id, seen))
                .withDelay(POLL)
                .whilst(Look::more)
                .onItem()
                .transformToIterable(look -> look.update().stream().toList());
    }

    /** False if the id is unknown. A finished request stays as it is. */
    public Uni<Boolean> cancel(String id) {
        return admission.cancel(id, Duration.ZERO).map(outcome -> outcome != RequestStore.Cancelled.UNKNOWN);
    }

    /** False if the id is unknown. A running request is cancelled first, so that the topic gets its final update. */
    public Uni<Boolean> delete(String id) {
        return cancel(id).chain(() -> requests.delete(id));
    }

    public Uni<Void> storeModel(StoredModel model) {
        return models.store(model);
    }

    public Uni<Optional<StoredModel>> model(String ref) {
        return models.find(ref);
    }

    /** Nothing while the request has no model: it was rejected, or its log is still to be discovered. */
    public Uni<Optional<Inputs>> inputs(String id) {
        return catalogue
                .request(id)
                .map(found -> found.flatMap(request -> Optional.ofNullable(request.model())
                        .map(model -> new Inputs(model, Settings.read(request.settings())))));
    }

    private Uni<Look> look(String id, AtomicLong seen) {
        return catalogue.position(id).chain(position -> {
            if (position.isEmpty() || position.get().sequence() <= seen.get()) {
                return Uni.createFrom()
                        .item(new Look(
                                Optional.empty(),
                                position.isPresent() && !position.get().status().isFinal()));
            }
            return catalogue.latest(id).map(latest -> {
                latest.ifPresent(update -> seen.set(update.sequence()));
                return new Look(
                        latest, latest.isPresent() && !latest.get().status().isFinal());
            });
        });
    }
}
