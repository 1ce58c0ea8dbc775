package io.batchfront.coordinator.run;

import io.batchfront.api.Failure;
import io.batchfront.api.FrontUpdate;
import io.batchfront.api.ModelSource;
import io.batchfront.api.PreparedModel;
import io.batchfront.api.StoredModel;
import io.batchfront.coordinator.CoordinatorMetrics;
import io.batchfront.coordinator.CoordinatorSettings;
import io.batchfront.coordinator.Waiting;
import io.batchfront.coordinator.dispatch.ChunkDispatcher;
import io.batchfront.coordinator.dispatch.ChunkFailedException;
import io.batchfront.coordinator.dispatch.Chunking;
import io.batchfront.coordinator.dispatch.WorkerLink;
import io.batchfront.coordinator.dispatch.WorkerLinks;
import io.batchfront.coordinator.store.Catalogue;
import io.batchfront.coordinator.store.Checkpoint;
import io.batchfront.coordinator.store.Claim;
import io.batchfront.coordinator.store.ProgressStore;
import io.batchfront.format.InputFile;
import io.batchfront.messaging.RequestLog;
import io.batchfront.model.Activity;
import io.batchfront.protocol.PackedModel;
import io.batchfront.protocol.ScenarioRef;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Scenario;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The work that a claim entitles to: a discovery or a search. Each runs on a thread of its own, until interrupted. */
@ApplicationScoped
class Jobs {
    private static final Logger LOG = Logger.getLogger(Jobs.class);

    private final Catalogue catalogue;
    private final ProgressStore store;
    private final WorkerLinks workers;
    private final CoordinatorSettings settings;
    private final CoordinatorMetrics metrics;

    Jobs(
            Catalogue catalogue,
            ProgressStore store,
            WorkerLinks workers,
            CoordinatorSettings settings,
            CoordinatorMetrics metrics) {
        this.catalogue = catalogue;
        this.store = store;
        this.workers = workers;
        this.settings = settings;
        this.metrics = metrics;
    }

    void run(Claim claim) throws InterruptedException {
        Optional<Catalogue.Request> request =
                Waiting.persistently("read request " + claim.id(), catalogue.request(claim.id()));
        if (request.isPresent()) {
            try (RequestLog context = RequestLog.open(claim.id(), request.get().trace())) {
                new Job(claim, request.get()).run();
            }
        }
    }

    private final class Job {
        private final Claim claim;
        private final Catalogue.Request request;
        private FrontUpdate latest;

        Job(Claim claim, Catalogue.Request request) {
            this.claim = claim;
            this.request = request;
            latest = request.latest();
        }

        void run() throws InterruptedException {
            try {
                Settings requested = Settings.read(request.settings());
                if (request.model() == null) {
                    discover(requested);
                } else {
                    search(Plan.of(request.model().load(), requested));
                }
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                save(FailureUpdates.after(latest, e), null);
            }
        }

        private void discover(Settings requested) throws InterruptedException {
            Optional<InputFile> log = Waiting.persistently("read an event log", catalogue.eventLog(claim.id()));
            if (log.isPresent()) {
                PreparedModel model = PreparedModel.of(new ModelSource.EventLog(log.get()), requested);
                Plan unused = Plan.of(model, requested);
                Waiting.persistently("store a discovered model", store.discovered(claim, StoredModel.of(model)));
                LOG.infof(
                        "Request %s: discovered a model of %d activities",
                        claim.id(), model.loaded().model().activities().size());
            }
        }

        private void search(Plan plan) throws InterruptedException {
            String id = claim.id();
            LOG.infof("Request %s: the search %s", id, latest.evaluated() == 0 ? "begins" : "resumes");
            Scenario scenario = plan.optimization().scenario();
            PackedModel model = PackedModel.of(scenario.model());
            Journal journal =
                    new Journal(round -> Waiting.persistently("read stored evaluations", store.checkpoint(id, round)));
            Chunking chunking = new Chunking(plan.simulator().instancesPerReplication(), settings.chunkTime());
            var rules = new ChunkDispatcher.Rules(
                    settings.chunksInFlight(), settings.resendAfter(), settings.maxAttempts());
            SearchRun.Recorder recorder = (status, progress, rounds) -> save(
                    FrontUpdate.of(id, latest.sequence() + 1, status, plan.optimization(), progress, plan.warnings()),
                    rounds);
            WorkerLink link = workers.open(id, request.trace(), model);
            try (var dispatcher = new ChunkDispatcher(link, chunking, rules, metrics, System::nanoTime)) {
                ScenarioRef ref = ScenarioRef.of(scenario, model.id());
                new SearchRun(plan, ref, journal, dispatcher, recorder, settings.updateInterval(), System::nanoTime)
                        .run();
            } catch (InterruptedException | ChunkFailedException e) {
                // After a takeover, the new owner needs the very same chunks.
                if (e instanceof ChunkFailedException || isOver()) {
                    link.withdraw();
                }
                throw e;
            }
        }

        private boolean isOver() throws InterruptedException {
            return Waiting.once(catalogue
                    .position(claim.id())
                    .map(position ->
                            position.isEmpty() || position.get().status().isFinal())
                    .onFailure()
                    .recoverWithItem(false));
        }

        private void save(FrontUpdate update, @Nullable Checkpoint rounds) throws InterruptedException {
            if (!Waiting.persistently("store an update of request " + claim.id(), store.save(claim, update, rounds))) {
                throw new InterruptedException("the request was cancelled, deleted or taken over");
            }
            latest = update;
            if (update.status().isFinal()) {
                metrics.finished(update.status());
                Failure failure = update.error();
                String detail = failure == null
                        ? update.evaluated() + " policies simulated, "
                                + update.front().size() + " on the front"
                        : Activity.tidy(failure.message());
                LOG.infof("Request %s %s: %s", claim.id(), update.status().key(), detail);
            }
        }
    }
}
