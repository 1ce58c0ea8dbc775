package io.batchfront.coordinator.http;

import io.batchfront.api.FrontMember;
import io.batchfront.api.FrontUpdate;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.api.StoredModel;
import io.batchfront.coordinator.OptimizationService;
import io.batchfront.coordinator.store.AlternativeStore;
import io.batchfront.coordinator.store.StoredRequest;
import io.batchfront.model.InputException;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Function;

/** Finds what a path names, or fails with 404. */
@Singleton
class ResourceFinder {

    private final OptimizationService service;

    private final AlternativeStore alternatives;

    ResourceFinder(OptimizationService service, AlternativeStore alternatives) {
        this.service = service;
        this.alternatives = alternatives;
    }

    Uni<FrontUpdate> latest(String id) {
        return service.latest(possibleId(id)).map(update -> update.orElseThrow(() -> unknown(id)));
    }

    /** Fails with 409 for an optimization that has no model. */
    Uni<StoredRequest> requestWithModel(String id) {
        return service.request(possibleId(id)).map(found -> {
            StoredRequest request = found.orElseThrow(() -> unknown(id));
            if (request.model() == null) {
                throw new Problem(
                        409,
                        request.latest().status().isFinal()
                                ? "This optimization ended before it had a model"
                                : "This optimization's model has not been read yet; try again");
            }
            return request;
        });
    }

    /** The update with the alternatives that users have kept since. */
    private Uni<FrontUpdate> withKept(FrontUpdate update) {
        return alternatives.list(update.requestId()).map(update::withMoreAlternatives);
    }

    /** As {@link #requestWithModel}, with the kept alternatives in its latest update. */
    Uni<StoredRequest> results(String id) {
        return requestWithModel(id)
                .chain(request -> withKept(request.latest())
                        .map(latest -> new StoredRequest(
                                request.contentHash(),
                                request.trace(),
                                latest,
                                request.settingsJson(),
                                request.model())));
    }

    /** Fails with 409 if it has no policy. */
    static FrontMember member(StoredRequest request, String memberId) {
        FrontMember member = request.latest()
                .member(memberId)
                .orElseThrow(() -> Problem.notFound("member of the latest front", memberId));
        if (member.policy().isNull()) {
            throw new Problem(409, "This member's policy was too large to be kept");
        }
        return member;
    }

    Uni<StoredModel> model(String ref) {
        Uni<Optional<StoredModel>> found =
                ref.matches("[0-9a-f]+") ? service.model(ref) : Uni.createFrom().item(Optional.empty());
        return found.map(model -> model.orElseThrow(() -> Problem.notFound("model", ref)));
    }

    /** Applies an action that answers whether the id is known. */
    Uni<Void> act(String id, Function<String, Uni<Boolean>> action) {
        return action.apply(possibleId(id))
                .chain(known ->
                        known ? Uni.createFrom().voidItem() : Uni.createFrom().failure(unknown(id)));
    }

    /** The database refuses some of the characters that no id has. */
    private static String possibleId(String id) {
        try {
            return OptimizationRequest.checkId(id);
        } catch (InputException e) {
            throw unknown(id);
        }
    }

    private static Problem unknown(String id) {
        return Problem.notFound("optimization", id);
    }
}
