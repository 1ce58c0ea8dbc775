package io.batchfront.simulation;

import io.batchfront.model.SimulationModel;
import io.batchfront.policy.BatchOptions;
import java.util.Collections;
import java.util.List;

/**
 * Everything about a simulation but the policy.
 *
 * @param batching one entry per activity, by its index
 */
public record Scenario(SimulationModel model, List<BatchOptions> batching, SimulationSettings settings) {

    public Scenario {
        batching = List.copyOf(batching);
    }

    /** A scenario in which all activities have the same options. */
    public static Scenario of(SimulationModel model, BatchOptions options, SimulationSettings settings) {
        return new Scenario(model, Collections.nCopies(model.activities().size(), options), settings);
    }
}
