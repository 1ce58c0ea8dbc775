package io.batchfront.coordinator.run;

import io.batchfront.api.Failure;
import io.batchfront.api.FrontUpdate;
import io.batchfront.api.ModelSource;
import io.batchfront.api.PreparedModel;
import io.batchfront.api.StoredModel;
import io.batchfront.coordinator.Await;
import io.batchfront.coordinator.CoordinatorMetrics;
import io.batchfront.coordinator.CoordinatorSettings;
import io.batchfront.coordinator.dispatch.ChunkDispatcher;
import io.batchfront.coordinator.dispatch.ChunkFailedException;
import io.batchfront.coordinator.dispatch.Chunker;
import io.batchfront.coordinator.dispatch.WorkerLink;
import io.batchfront.coordinator.dispatch.WorkerLinks;
import io.batchfront.coordinator.store.Checkpoint;
import io.batchfront.coordinator.store.Lease;
import io.batchfront.coordinator.store.OptimizationQueries;
import io.batchfront.coordinator.store.ProgressStore;
import io.batchfront.coordinator.store.StoredRequest;
import io.batchfront.format.InputFile;
import io.batchfront.messaging.RequestLog;
import io.batchfront.model.Activity;
import io.batchfront.protocol.PackedModel;
import io.batchfront.protocol.ScenarioRef;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Scenario;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The work that a lease entitles its holder to: a discovery or a search. Each runs on a thread of its own, until interrupted. */
@ApplicationScoped
class Jobs {
    private static final Logger LOG = Logger.getLogger(Jobs.class);

    private static final int MOST_LOST_OWNERS = 5;

    private final SearchMemory memory;
    private final OptimizationQueries queries;
    private final ProgressStore store;
    private final WorkerLinks workers;
    private final CoordinatorSettings settings;
    private final CoordinatorMetrics metrics;

    Jobs(
            SearchMemory memory,
            OptimizationQueries queries,
            ProgressStore store,
            WorkerLinks workers,
            CoordinatorSettings settings,
            CoordinatorMetrics metrics) {
        this.memory = memory;
        this.queries = queries;
        this.store = store;
        this.workers = workers;
        this.settings = settings;
        this.metrics = metrics;
    }

    void run(Lease lease) throws InterruptedException {
        Optional<StoredRequest> request = Await.withRetries("read request " + lease.id(), queries.request(lease.id()));
        if (request.isPresent()) {
            try (RequestLog context = RequestLog.open(lease.id(), request.get().trace())) {
                new LeasedJob(lease, request.get()).run();
            }
        }
    }

    private final class LeasedJob {
        private final Lease lease;
        private final StoredRequest request;
        private FrontUpdate latest;

        LeasedJob(Lease lease, StoredRequest request) {
            this.lease = lease;
            this.request = request;
            latest = request.latest();
        }

        /** Running out of memory is not caught: whoever meets it need not be the cause. It costs the request an owner. */
        void run() throws InterruptedException {
            if (lease.lostOwners() >= MOST_LOST_OWNERS) {
                save(FailureUpdates.setAside(latest, lease.lostOwners()), null);
                return;
            }
            try {
                Settings requested = request.settings();
                if (request.model() == null) {
                    discover(requested);
                } else {
                    ResolvedRequest resolved =
                            ResolvedRequest.of(request.model().load(), requested);
                    long unused = memory.require(resolved, request.model());
                    search(resolved);
                }
            } catch (CancellationException interrupted) {
                throw new InterruptedException();
            } catch (RuntimeException | StackOverflowError e) {
                save(FailureUpdates.after(latest, e), null);
            }
        }

        private void discover(Settings requested) throws InterruptedException {
            Optional<InputFile> log = Await.withRetries("read an event log", queries.eventLog(lease.id()));
            if (log.isPresent()) {
                PreparedModel model = PreparedModel.of(new ModelSource.InlineLog(log.get()), requested);
                StoredModel stored = StoredModel.of(model);
                long need = memory.require(ResolvedRequest.of(model, requested), stored);
                Await.withRetries("store a discovered model", store.discovered(lease, stored, need));
                LOG.infof(
                        "Request %s: discovered a model of %d activities",
                        lease.id(), model.loaded().model().activities().size());
            }
        }

        private void search(ResolvedRequest resolved) throws InterruptedException {
            String id = lease.id();
            LOG.infof("Request %s: the search %s", id, latest.evaluated() == 0 ? "begins" : "resumes");
            Scenario scenario = resolved.optimization().scenario();
            PackedModel model = PackedModel.of(scenario.model());
            Journal journal =
                    new Journal(round -> Await.withRetries("read stored evaluations", store.checkpoint(id, round)));
            Chunker chunker = new Chunker(resolved.simulator().instancesPerReplication(), settings.chunkTime());
            var resendPolicy = ChunkDispatcher.ResendPolicy.of(settings);
            SearchRun.Recorder recorder = (status, progress, rounds) -> save(
                    FrontUpdate.of(
                            id, latest.sequence() + 1, status, resolved.optimization(), progress, resolved.premises()),
                    rounds);
            WorkerLink link = workers.open(id, request.trace(), model);
            try (var dispatcher = new ChunkDispatcher(link, chunker, resendPolicy, metrics, System::nanoTime)) {
                ScenarioRef ref = ScenarioRef.of(scenario, model.id());
                new SearchRun(resolved, ref, journal, dispatcher, recorder, settings.updateInterval(), System::nanoTime)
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
            return Await.result(queries.status(lease.id())
                    .map(status -> status.isEmpty() || status.get().isFinal())
                    .onFailure()
                    .recoverWithItem(false));
        }

        private void save(FrontUpdate update, @Nullable Checkpoint rounds) throws InterruptedException {
            if (!Await.withRetries("store an update of request " + lease.id(), store.save(lease, update, rounds))) {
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
                LOG.infof("Request %s %s: %s", lease.id(), update.status().key(), detail);
            }
        }
    }
}
