package io.batchfront.coordinator.intake;

import io.batchfront.api.Failure;
import io.batchfront.api.FrontUpdate;
import io.batchfront.api.ModelSource;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.api.PreparedModel;
import io.batchfront.api.StoredModel;
import io.batchfront.coordinator.CoordinatorMetrics;
import io.batchfront.coordinator.CoordinatorMetrics.Outcome;
import io.batchfront.coordinator.run.Plan;
import io.batchfront.coordinator.run.Supervisor;
import io.batchfront.coordinator.store.Arrival;
import io.batchfront.coordinator.store.ModelStore;
import io.batchfront.coordinator.store.RequestStore;
import io.batchfront.coordinator.store.RequestStore.Admitted;
import io.batchfront.coordinator.store.RequestStore.Cancelled;
import io.batchfront.format.ConfiguredLimits;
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
import java.util.function.UnaryOperator;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Checks and stores requests, whether they come by topic or by route. */
@ApplicationScoped
public class Admission {
    private static final Logger LOG = Logger.getLogger(Admission.class);

    private final RequestStore requests;
    private final ModelStore models;
    private final Supervisor supervisor;
    private final CoordinatorMetrics metrics;

    Admission(RequestStore requests, ModelStore models, Supervisor supervisor, CoordinatorMetrics metrics) {
        this.requests = requests;
        this.models = models;
        this.supervisor = supervisor;
        this.metrics = metrics;
    }

    /**
     * Fails with an {@link InputException}, and stores nothing, if the request is new and invalid.
     *
     * @param amend has the last word on what is stored
     */
    public Uni<Admitted> submit(
            OptimizationRequest request, String contentHash, TraceContext trace, UnaryOperator<Arrival> amend) {
        return requests.recognise(request.id(), contentHash)
                .chain(known -> known.isPresent()
                        ? Uni.createFrom().item(known.get()).invoke(this::count)
                        : referredModel(request)
                                .emitOn(Infrastructure.getDefaultWorkerPool())
                                .map(stored -> amend.apply(check(request, contentHash, trace, stored.orElse(null))))
                                .chain(this::admit));
    }

    Uni<Admitted> admit(Arrival arrival) {
        Failure refusal = arrival.first().error();
        return requests.admit(arrival).invoke(admitted -> {
            try (RequestLog context = RequestLog.open(arrival.id(), arrival.trace())) {
                if (admitted == Admitted.NEW && refusal != null) {
                    LOG.infof(
                            "Request %s %s: %s",
                            arrival.id(), arrival.first().status().key(), Activity.tidy(refusal.message()));
                    metrics.finished(arrival.first().status());
                    return;
                }
                count(admitted);
                if (admitted == Admitted.NEW) {
                    LOG.infof("Request %s accepted", arrival.id());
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
                metrics.request(Outcome.CANCELLED);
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
    private static Arrival check(
            OptimizationRequest request, String contentHash, TraceContext trace, @Nullable StoredModel referred) {
        Settings settings = request.settings();
        FrontUpdate first =
                FrontUpdate.waiting(request.id(), 1, settings.search().budget());
        if (request.model() instanceof ModelSource.EventLog log) {
            ConfiguredLimits.get()
                    .checkWork(
                            settings.simulation().cases(),
                            settings.simulation().replications(),
                            settings.search().budget());
            return new Arrival(contentHash, trace, first, settings, null, log.log(), null);
        }
        if (request.model() instanceof ModelSource.Ref ref && referred == null) {
            throw new InputException(
                    "model.ref",
                    "expected a ref that POST /api/v1/models has returned, but found " + Suggestions.quoted(ref.ref()));
        }
        PreparedModel model = referred == null ? PreparedModel.of(request.model(), settings) : referred.load();
        Plan unused = Plan.of(model, settings);
        return new Arrival(
                contentHash, trace, first, settings, referred == null ? StoredModel.of(model) : referred, null, null);
    }

    private void count(Admitted admitted) {
        metrics.request(
                switch (admitted) {
                    case NEW, CANCELLED -> Outcome.ACCEPTED;
                    case DUPLICATE -> Outcome.DUPLICATE;
                    case CONFLICT -> Outcome.CONFLICT;
                });
        if (admitted == Admitted.CANCELLED) {
            metrics.request(Outcome.CANCELLED);
        }
    }
}
