package io.batchfront.coordinator.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.api.ModelSource;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.api.PreparedModel;
import io.batchfront.api.RequestMessage;
import io.batchfront.api.StoredModel;
import io.batchfront.coordinator.OptimizationService;
import io.batchfront.coordinator.store.RequestStore;
import io.batchfront.format.InputFile;
import io.batchfront.format.Suggestions;
import io.batchfront.format.json.Json;
import io.batchfront.messaging.Topics;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads a posted request and hands it to the service, which checks it against its model. */
@Singleton
class Submissions {

    private static final Duration TIMEOUT = Duration.ofMinutes(2);

    private final OptimizationService service;
    private final RouteExecutors executors;

    Submissions(OptimizationService service, RouteExecutors executors) {
        this.service = service;
        this.executors = executors;
    }

    /** Answers with the id. It keeps its thread until the request is stored, so that a burst waits on disk, not in memory. */
    Uni<String> submit(Upload body, @Nullable String traceparent) {
        return executors.read(List.of(body), () -> {
            OptimizationRequest request = fittingAMessage(read(body.read()));
            if (await(service.submit(request, traceparent)) == RequestStore.Admitted.CONFLICT) {
                throw new Problem(
                        409,
                        "The id " + Suggestions.quoted(request.id()) + " is taken by a request with other content");
            }
            return request.id();
        });
    }

    private static OptimizationRequest read(InputFile body) {
        ObjectNode document = RequestMessage.document(body);
        if (!document.hasNonNull("id")) {
            document.put("id", UUID.randomUUID().toString());
        }
        return OptimizationRequest.read(document);
    }

    /** Stores a model that the requests topic could not carry. By its ref it still gives the same request. */
    private OptimizationRequest fittingAMessage(OptimizationRequest request) {
        if (request.model() instanceof ModelSource.Ref
                || request.model() instanceof ModelSource.InlineLog
                || Json.bytes(request.toJson()).length <= Topics.MAX_MESSAGE_BYTES) {
            return request;
        }
        StoredModel model = StoredModel.of(PreparedModel.of(request.model(), request.settings()));
        return await(service.storeModel(model).replaceWith(request.withModel(new ModelSource.Ref(model.ref()))));
    }

    private static <T> T await(Uni<T> answer) {
        return answer.ifNoItem()
                .after(TIMEOUT)
                .failWith(() -> Problem.unavailable("The database did not answer; send the same request again"))
                .await()
                .indefinitely();
    }
}
