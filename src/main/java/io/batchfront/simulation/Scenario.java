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
 */
public record Scenario(
        SimulationModel model,
        List<BatchOptions> batching,
        SimulationSettings settings,
        @Nullable CaseFilter urgent) {

    public Scenario {
        batching = List.copyOf(batching);
    }

    public Scenario(SimulationModel model, List<BatchOptions> batching, SimulationSettings settings) {
        this(model, batching, settings, null);
    }

    /** A scenario in which all activities have the same options. */
    public static Scenario of(SimulationModel model, BatchOptions options, SimulationSettings settings) {
        return new Scenario(model, Collections.nCopies(model.activities().size(), options), settings);
    }

    public Scenario withSettings(SimulationSettings other) {
        return new Scenario(model, batching, other, urgent);
    }

    public Scenario withUrgent(@Nullable CaseFilter filter) {
        return new Scenario(model, batching, settings, filter);
    }

    /** The attributes that are read beside those of the model's own rules. */
    public List<String> namedAttributes() {
        return Stream.concat(
                        batching.stream().flatMap(options -> options.groupBy().stream()),
                        Stream.ofNullable(urgent).flatMap(filter -> filter.values().keySet().stream()))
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
