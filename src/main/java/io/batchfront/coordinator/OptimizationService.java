package io.batchfront.coordinator;

import io.batchfront.api.FrontUpdate;
import io.batchfront.api.OptimizationPage;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.api.StoredModel;
import io.batchfront.coordinator.intake.Admission;
import io.batchfront.coordinator.store.Database;
import io.batchfront.coordinator.store.ModelStore;
import io.batchfront.coordinator.store.OptimizationQueries;
import io.batchfront.coordinator.store.RequestStore;
import io.batchfront.coordinator.store.StoredRequest;
import io.batchfront.format.json.Json;
import io.batchfront.messaging.Topics;
import io.batchfront.messaging.TraceContext;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the routes can ask of the service. Any coordinator answers for any request, and nothing here blocks. While the
 * database is away, all fails with a {@link DatabaseException}.
 */
@ApplicationScoped
public class OptimizationService {

    private final Admission admission;
    private final OptimizationQueries queries;
    private final RequestStore requests;
    private final ModelStore models;

    OptimizationService(Admission admission, OptimizationQueries queries, RequestStore requests, ModelStore models) {
        this.admission = admission;
        this.queries = queries;
        this.requests = requests;
        this.models = models;
    }

    /**
     * Stores a request, so that it can be read at once, and publishes it to the requests topic if it fits a message.
     * Fails with an {@link InputException} if it is invalid.
     */
    public Uni<RequestStore.Admitted> submit(OptimizationRequest request, @Nullable String traceparent) {
        return Uni.createFrom()
                .item(request::contentHash)
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .chain(hash -> admission.submit(
                        request,
                        hash,
                        TraceContext.parse(traceparent),
                        () -> Optional.of(Json.bytes(request.toJson()))
                                .filter(copy -> copy.length <= Topics.MAX_MESSAGE_BYTES)))
                .plug(Database::onThisContext);
    }

    /** Newest first; pages count from 0. */
    public Uni<OptimizationPage> list(int page, int size, FrontUpdate.@Nullable Status status) {
        return queries.page(page, size, status);
    }

    public Uni<Optional<FrontUpdate>> latest(String id) {
        return queries.latest(id);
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

    public Uni<Optional<StoredRequest>> request(String id) {
        return queries.request(id);
    }
}
