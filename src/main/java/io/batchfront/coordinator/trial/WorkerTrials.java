package io.batchfront.coordinator.trial;

import io.batchfront.coordinator.CoordinatorMetrics;
import io.batchfront.coordinator.CoordinatorSettings;
import io.batchfront.coordinator.dispatch.ChunkDispatcher;
import io.batchfront.coordinator.dispatch.Chunker;
import io.batchfront.coordinator.dispatch.PendingRound;
import io.batchfront.coordinator.dispatch.WorkerLink;
import io.batchfront.coordinator.dispatch.WorkerLinks;
import io.batchfront.messaging.TraceContext;
import io.batchfront.protocol.EncodedRound;
import io.batchfront.protocol.PackedModel;
import io.batchfront.protocol.ScenarioRef;
import io.batchfront.search.Round;
import io.batchfront.search.Searches;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/** Has the workers answer trials outside any search. Nothing is stored: whoever loses the answer asks again. */
@ApplicationScoped
class WorkerTrials {

    private static final long RESEND_CHECK_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    /** A scenario as the workers get it. */
    record Shipment(PackedModel model, ScenarioRef scenario, long instancesPerReplication) {

        /** Throws an {@link InputException} for a model that cannot run. */
        static Shipment of(Scenario scenario) {
            PackedModel model = PackedModel.of(scenario.model());
            return new Shipment(
                    model,
                    ScenarioRef.of(scenario, model.id()),
                    Simulator.compile(scenario).instancesPerReplication());
        }
    }

    private final WorkerLinks workers;
    private final CoordinatorSettings settings;
    private final CoordinatorMetrics metrics;

    WorkerTrials(WorkerLinks workers, CoordinatorSettings settings, CoordinatorMetrics metrics) {
        this.workers = workers;
        this.settings = settings;
        this.metrics = metrics;
    }

    /** Blocks until the answer, or until the thread is interrupted. Under a key of its own, it gets a search's share of each worker. */
    List<Evaluation> evaluate(Shipment shipment, List<Trial> trials) {
        Round round = new Round(0, trials);
        PendingRound pending = new PendingRound(round, new EncodedRound(shipment.scenario(), Searches.VERSION, round));
        try {
            WorkerLink link = workers.open("simulation-" + UUID.randomUUID(), TraceContext.NONE, shipment.model());
            try (ChunkDispatcher dispatcher = dispatcher(link, shipment)) {
                dispatcher.add(pending);
                while (!pending.isAnswered()) {
                    dispatcher.send();
                    dispatcher.receive(RESEND_CHECK_NANOS);
                }
                return pending.evaluations();
            } finally {
                if (!pending.isAnswered()) {
                    link.withdraw();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("nobody waits for this simulation any longer");
        }
    }

    private ChunkDispatcher dispatcher(WorkerLink link, Shipment shipment) {
        return new ChunkDispatcher(
                link,
                new Chunker((double) shipment.instancesPerReplication(), settings.chunkTime()),
                ChunkDispatcher.ResendPolicy.of(settings),
                metrics,
                System::nanoTime);
    }
}
