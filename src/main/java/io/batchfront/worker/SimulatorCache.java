package io.batchfront.worker;

import io.batchfront.messaging.DaemonThreads;
import io.batchfront.protocol.Digest;
import io.batchfront.protocol.ScenarioRef;
import io.batchfront.simulation.Simulator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** The scenarios that were last in use, compiled. Loading has threads of its own, so that it holds up no other request. */
final class SimulatorCache {
    private static final int LOADERS = 2;

    record Compiled(Simulator simulator, int cases) {}

    private final ModelTopic models;
    private final int capacity;
    private final Executor loaders = Executors.newFixedThreadPool(LOADERS, DaemonThreads.named("model-loader"));
    private final Map<Digest, CompletableFuture<Optional<Compiled>>> byLastUse = new LinkedHashMap<>(16, 0.75f, true);

    SimulatorCache(ModelTopic models, int capacity) {
        this.models = models;
        this.capacity = capacity;
    }

    /** Gives nothing if the model is not on the topic. Neither that nor a failure is remembered. */
    synchronized CompletableFuture<Optional<Compiled>> get(ScenarioRef scenario, long modelOffset) {
        CompletableFuture<Optional<Compiled>> entry = byLastUse.get(scenario.id());
        if (entry == null
                || entry.isCompletedExceptionally()
                || (entry.isDone() && entry.join().isEmpty())) {
            entry = CompletableFuture.supplyAsync(() -> load(scenario, modelOffset), loaders);
            byLastUse.put(scenario.id(), entry);
            if (byLastUse.size() > capacity) {
                byLastUse.remove(byLastUse.keySet().iterator().next());
            }
        }
        return entry;
    }

    private Optional<Compiled> load(ScenarioRef ref, long modelOffset) {
        return models.find(ref.model(), modelOffset)
                .map(ref::with)
                .map(scenario -> new Compiled(
                        Simulator.compile(scenario), scenario.settings().cases()));
    }
}
