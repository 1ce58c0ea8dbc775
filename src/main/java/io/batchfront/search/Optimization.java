package io.batchfront.search;

import io.batchfront.policy.Constraints;
import io.batchfront.policy.Policy;
import io.batchfront.simulation.Scenario;
import java.util.List;
import java.util.Objects;

/**
 * All that a search depends on.
 *
 * @param constraints one entry per activity, by its index
 * @param alternatives the user's own policies
 */
public record Optimization(
        Scenario scenario,
        Policy baseline,
        List<Constraints> constraints,
        Objectives objectives,
        SearchSettings search,
        List<Alternative> alternatives) {

    /** A policy that the user has in mind, and its name. */
    public record Alternative(String name, Policy policy) {}

    public Optimization {
        scenario = scenario.withPercentiles(
                objectives.time().isPercentile() || objectives.cost().isPercentile());
    }

    public Optimization(
            Scenario scenario,
            Policy baseline,
            List<Constraints> constraints,
            Objectives objectives,
            SearchSettings search) {
        this(scenario, baseline, constraints, objectives, search, List.of());
    }

    /** How many fresh replications the final figures rest on. */
    public int confirmationReplications() {
        return Objects.requireNonNullElse(
                search.confirmationReplications(),
                Math.max(10, 4 * scenario.settings().replications()));
    }
}
