package io.batchfront.discovery;

import io.batchfront.discovery.batching.ObservedBatching;
import io.batchfront.discovery.fit.Fit;
import io.batchfront.discovery.fit.SimulatedLogs;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.model.Assumption;
import io.batchfront.model.LogFit;
import io.batchfront.model.SimulationModel;
import io.batchfront.policy.Policy;
import io.batchfront.simulation.Allocation;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.Simulator;
import java.util.List;

/**
 * What a log tells about its process. Activities have the indexes that they have in the log.
 *
 * @param scenario the model with its batch options and its allocation, at the size at which its fit was measured
 * @param baseline today's rules
 * @param log with an estimate for every start that it lacked
 * @param batched the batching that the log shows
 * @param pathsLeftOut the number of rare paths that the model lacks
 * @param pooledResources the number of resources that were seen too seldom to be modelled by name
 */
public record DiscoveredModel(
        Scenario scenario,
        Policy baseline,
        EventLog log,
        List<ObservedBatching> batched,
        List<Assumption> assumptions,
        LogFit fit,
        int parallelBlocks,
        int pathsLeftOut,
        int pooledResources) {
    public SimulationModel model() {
        return scenario.model();
    }

    public Allocation allocation() {
        return scenario.settings().allocation();
    }

    /** Simulates the model again, unless the allocation is its own. */
    public LogFit fit(Allocation other) {
        if (other == allocation()) {
            return fit;
        }
        List<EventLog> simulated = SimulatedLogs.of(
                Simulator.compile(scenario.withSettings(scenario.settings().withAllocation(other))), baseline);
        return Fit.of(log, simulated)
                .summary(() -> fit.likeliestCause() != null
                        ? fit.likeliestCause()
                        : "The likeliest cause is the allocation that the settings state.");
    }
}
