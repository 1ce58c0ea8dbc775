package io.batchfront.discovery;

import io.batchfront.discovery.batching.ObservedBatching;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.model.SimulationModel;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Policy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * What a log tells about its process. Activities have the indexes that they have in the log.
 *
 * @param log with an estimate for every start that it lacked
 * @param batched the batching that the log shows
 * @param pathsLeftOut the number of rare paths that the model lacks
 * @param pooledResources the number of resources that were seen too seldom to be modelled by name
 */
public record DiscoveredModel(
        SimulationModel model,
        EventLog log,
        List<ObservedBatching> batched,
        int parallelBlocks,
        int pathsLeftOut,
        int pooledResources) {

    public Policy baseline() {
        Policy policy = Policy.none(model.activities().size());
        for (ObservedBatching observed : batched) {
            policy = policy.with(observed.activity(), observed.rule());
        }
        return policy;
    }

    /** One entry per activity. */
    public List<BatchOptions> batching() {
        List<BatchOptions> options =
                new ArrayList<>(Collections.nCopies(model.activities().size(), BatchOptions.DEFAULT));
        batched.forEach(observed -> options.set(observed.activity(), observed.options()));
        return options;
    }
}
