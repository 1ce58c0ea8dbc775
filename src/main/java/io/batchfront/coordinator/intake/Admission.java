package io.batchfront.coordinator.intake;

import io.batchfront.api.Failure;
import io.batchfront.api.FrontUpdate;
import io.batchfront.api.ModelSource;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.api.PreparedModel;
import io.batchfront.api.StoredModel;
import io.batchfront.coordinator.CoordinatorMetrics;
import io.batchfront.coordinator.CoordinatorMetrics.RequestOutcome;
import io.batchfront.coordinator.run.ResolvedRequest;
import io.batchfront.coordinator.run.SearchMemory;
import io.batchfront.coordinator.run.Supervisor;
import io.batchfront.coordinator.store.ModelStore;
import io.batchfront.coordinator.store.RequestStore;
import io.batchfront.coordinator.store.RequestStore.Admitted;
import io.batchfront.coordinator.store.RequestStore.Cancelled;
import io.batchfront.coordinator.store.StoredRequest;
import io.batchfront.format.ConfiguredLimits;
import io.batchfront.format.InputFile;
import io.batchfront.format.Suggestions;
import io.batchfront.messaging.RequestLog;
import io.batchfront.messaging.TraceContext;
import io.batchfront.model.Activity;
import io.batchfront.model.InputException;
import io.batchfront.settings.Settings;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Checks and stores requests, whether they come by topic or by route. */
@ApplicationScoped
public class Admission {
    private static final Logger LOG = Logger.getLogger(Admission.class);

    private record Checked(StoredRequest request, long memoryBytes) {}

    private final SearchMemory memory;
    private final RequestStore requests;
    private final ModelStore models;
    private final Supervisor supervisor;
    private final CoordinatorMetrics metrics;

    Admission(
            RequestStore requests,
            ModelStore models,
            Supervisor supervisor,
            SearchMemory memory,
            CoordinatorMetrics metrics) {
        this.memory = memory;
        this.requests = requests;
        this.models = models;
        this.supervisor = supervisor;
        this.metrics = metrics;
    }

    /**
     * Fails with an {@link InputException}, and stores nothing, if the request is new and invalid.
     *
     * @param copy gives the message that is to go to the requests topic if the request is new
     */
    public Uni<Admitted> submit(
            OptimizationRequest request, String contentHash, TraceContext trace, Supplier<Optional<byte[]>> copy) {
        return requests.recognise(request.id(), contentHash)
                .chain(known -> known.isPresent()
                        ? Uni.createFrom().item(known.get()).invoke(this::count)
                        : referredModel(request)
                                .emitOn(Infrastructure.getDefaultWorkerPool())
                                .chain(referred -> admit(
                                        check(request, contentHash, trace, referred.orElse(null)),
                                        request.model() instanceof ModelSource.InlineLog inline ? inline.log() : null,
                                        copy.get().orElse(null))));
    }

    /** Stores an invalid request with the update that says why. */
    Uni<Admitted> refuse(String contentHash, TraceContext trace, FrontUpdate refusal) {
        return admit(new Checked(StoredRequest.refused(contentHash, trace, refusal), 0), null, null);
    }

    private Uni<Admitted> admit(Checked checked, @Nullable InputFile log, byte @Nullable [] copy) {
        StoredRequest request = checked.request();
        Failure refusal = request.latest().error();
        return requests.admit(request, checked.memoryBytes(), log, copy).invoke(admitted -> {
            try (RequestLog context = RequestLog.open(request.id(), request.trace())) {
                if (admitted == Admitted.NEW && refusal != null) {
                    LOG.infof(
                            "Request %s %s: %s",
                            request.id(), request.latest().status().key(), Activity.tidy(refusal.message()));
                    metrics.finished(request.latest().status());
                    return;
                }
                count(admitted);
                if (admitted == Admitted.NEW) {
                    LOG.infof("Request %s accepted", request.id());
                    supervisor.wake();
                }
            }
        });
    }

    /** @param ifUnknown see {@link RequestStore#cancel} */
    public Uni<Cancelled> cancel(String id, Duration ifUnknown) {
        return requests.cancel(id, ifUnknown).invoke(cancelled -> {
            if (cancelled == Cancelled.NOW) {
                try (RequestLog context = RequestLog.open(id, TraceContext.NONE)) {
                    LOG.infof("Request %s cancelled", id);
                }
                metrics.request(RequestOutcome.CANCELLED);
                supervisor.wake();
            }
        });
    }

    private Uni<Optional<StoredModel>> referredModel(OptimizationRequest request) {
        return request.model() instanceof ModelSource.Ref ref
                ? models.find(ref.ref())
                : Uni.createFrom().item(Optional.empty());
    }

    /** A log is only stored here. Its discovery takes seconds, and must not hold up the requests behind it. */
    private Checked check(
            OptimizationRequest request, String contentHash, TraceContext trace, @Nullable StoredModel referred) {
        Settings settings = request.settings();

        if (request.model() instanceof ModelSource.InlineLog) {
            ConfiguredLimits.get()
                    .checkWork(
                            settings.simulation().cases(),
                            settings.simulation().replications(),
                            settings.search().budget());
            return new Checked(StoredRequest.waiting(request, contentHash, trace, null), 0);
        }
        if (request.model() instanceof ModelSource.Ref ref && referred == null) {
            throw new InputException(
                    "model.ref",
                    "expected a ref that POST /api/v1/models has returned, but found " + Suggestions.quoted(ref.ref()));
        }
        PreparedModel model = referred == null ? PreparedModel.of(request.model(), settings) : referred.load();
        OptimizationRequest complete = request.completedBy(model);
        ResolvedRequest resolved = ResolvedRequest.of(model, complete.settings());
        StoredModel stored = referred == null ? StoredModel.of(model) : referred;
        return new Checked(
                StoredRequest.waiting(complete, contentHash, trace, stored), memory.require(resolved, stored));
    }

    private void count(Admitted admitted) {
        metrics.request(
                switch (admitted) {
                    case NEW, CANCELLED -> RequestOutcome.ACCEPTED;
                    case DUPLICATE -> RequestOutcome.DUPLICATE;
                    case CONFLICT -> RequestOutcome.CONFLICT;
                });
        if (admitted == Admitted.CANCELLED) {
            metrics.request(RequestOutcome.CANCELLED);
        }
    }
}
