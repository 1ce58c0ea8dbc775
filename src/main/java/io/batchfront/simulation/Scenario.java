package io.batchfront.simulation;

import io.batchfront.model.SimulationModel;
import io.batchfront.model.attribute.CaseFilter;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Wording;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything about a simulation but the policy.
 *
 * @param batching one entry per activity, by its index
 * @param urgent the cases that go first in a batch; null if none is urgent
 * @param dayCosts what is paid on each weekday, from Monday on, whatever the work
 * @param percentiles whether every run measures the percentiles of cycle time
 */
public record Scenario(
        SimulationModel model,
        List<BatchOptions> batching,
        SimulationSettings settings,
        @Nullable CaseFilter urgent,
        List<Double> dayCosts,
        List<Requirement> requirements,
        boolean percentiles) {
    public static final List<Double> NO_DAY_COSTS = List.copyOf(Collections.nCopies(7, 0.0));

    public Scenario {
        batching = List.copyOf(batching);
        dayCosts = List.copyOf(dayCosts);
        requirements = List.copyOf(requirements);
    }

    public Scenario(SimulationModel model, List<BatchOptions> batching, SimulationSettings settings) {
        this(model, batching, settings, null, NO_DAY_COSTS, List.of(), false);
    }

    /** A scenario in which all activities have the same options. */
    public static Scenario of(SimulationModel model, BatchOptions options, SimulationSettings settings) {
        return new Scenario(model, Collections.nCopies(model.activities().size(), options), settings);
    }

    public Scenario withSettings(SimulationSettings other) {
        return new Scenario(model, batching, other, urgent, dayCosts, requirements, percentiles);
    }

    public Scenario withUrgent(@Nullable CaseFilter filter) {
        return new Scenario(model, batching, settings, filter, dayCosts, requirements, percentiles);
    }

    public Scenario withDayCosts(List<Double> costs) {
        return new Scenario(model, batching, settings, urgent, costs, requirements, percentiles);
    }

    public Scenario withRequirements(List<Requirement> others) {
        return new Scenario(model, batching, settings, urgent, dayCosts, others, percentiles);
    }

    public Scenario withPercentiles(boolean measured) {
        return new Scenario(model, batching, settings, urgent, dayCosts, requirements, measured);
    }

    /** The attributes that are read beside those of the model's own rules. */
    public List<String> namedAttributes() {
        Stream<CaseFilter> filters = Stream.concat(
                Stream.ofNullable(urgent),
                requirements.stream().flatMap(requirement -> Stream.ofNullable(requirement.cases())));
        return Stream.concat(
                        batching.stream().flatMap(options -> options.groupBy().stream()),
                        filters.flatMap(filter -> filter.values().keySet().stream()))
                .distinct()
                .toList();
    }

    /** By activity. */
    public List<Wording> wordings() {
        return model.activities().stream()
                .map(activity -> Wording.of(model, activity, batching.get(activity.index()), urgent))
                .toList();
    }
}
