package io.batchfront.format;

import io.batchfront.model.Assumption;
import io.batchfront.model.LogFit;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.Warning;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.GivenOptions;
import io.batchfront.policy.Policy;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a model's files say.
 *
 * @param baseline the batching that the files describe; without any, no activity has a rule
 * @param options one entry per activity, by its index
 * @param warnings what was ignored, assumed or approximated
 * @param teamAliases the ids of resources, by names that the files give to several at once, such as a pool's id
 */
public record LoadedModel(
        SimulationModel model,
        Policy baseline,
        List<GivenOptions> options,
        List<Warning> warnings,
        ModelNotes notes,
        Map<String, List<String>> teamAliases) {

    public LoadedModel {
        options = List.copyOf(options);
        warnings = notes.before(warnings);
    }

    public LoadedModel(SimulationModel model, Policy baseline, List<GivenOptions> options, List<Warning> warnings) {
        this(model, baseline, options, warnings, ModelNotes.NONE, Map.of());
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

    /** With these warnings before those of the files. */
    public LoadedModel after(List<Warning> earlier) {
        return new LoadedModel(
                model,
                baseline,
                options,
                Stream.concat(earlier.stream(), warnings.stream()).toList(),
                notes,
                teamAliases);
    }

    /** What the model rests on that its log did not settle. */
    public List<Assumption> assumptions() {
        return notes.assumptions();
    }

    /** Null unless the model was discovered from a log. */
    public @Nullable LogFit fit() {
        return notes.fit();
    }

    public LoadedModel with(ModelNotes other) {
        return new LoadedModel(model, baseline, options, warnings, other, teamAliases);
    }

    public LoadedModel withTeamAliases(Map<String, List<String>> aliases) {
        return new LoadedModel(model, baseline, options, warnings, notes, aliases);
    }
}
