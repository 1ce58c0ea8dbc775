package io.batchfront.search;

import io.batchfront.policy.Constraints;
import io.batchfront.policy.Policy;
import io.batchfront.simulation.Scenario;
import java.util.List;

/**
 * All that a search depends on.
 *
 * @param constraints one entry per activity, by its index
 */
public record Optimization(
        Scenario scenario,
        Policy baseline,
        List<Constraints> constraints,
        Objectives objectives,
        SearchSettings search) {}
