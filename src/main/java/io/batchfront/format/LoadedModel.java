package io.batchfront.format;

import io.batchfront.model.SimulationModel;
import io.batchfront.model.Warning;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.GivenOptions;
import io.batchfront.policy.Policy;
import java.util.Collections;
import java.util.List;

/**
 * All that a model's files say.
 *
 * @param baseline the batching that the files describe; without any, no activity has a rule
 * @param options one entry per activity, by its index
 * @param warnings what was ignored, assumed or approximated
 */
public record LoadedModel(SimulationModel model, Policy baseline, List<GivenOptions> options, List<Warning> warnings) {
    public LoadedModel {
        options = List.copyOf(options);
        warnings = List.copyOf(warnings);
    }

    /** A model whose files say nothing of batching. */
    public static LoadedModel of(SimulationModel model) {
        int activities = model.activities().size();
        return new LoadedModel(
                model, Policy.none(activities), Collections.nCopies(activities, GivenOptions.NONE), List.of());
    }

    /** Each activity's options: what the files give, and otherwise the base. */
    public List<BatchOptions> batching(BatchOptions base) {
        return options.stream().map(given -> given.applyTo(base)).toList();
    }
}
