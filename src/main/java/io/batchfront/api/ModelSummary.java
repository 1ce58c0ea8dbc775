package io.batchfront.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.json.OptionsJson;
import io.batchfront.format.json.PolicyJson;
import io.batchfront.model.Warning;
import io.batchfront.policy.BatchOptions;
import io.batchfront.search.Objectives;
import io.batchfront.settings.ObjectiveSettings;
import io.batchfront.settings.Optimizations;
import java.util.List;

/**
 * What one needs to know of a stored model to write settings for it.
 *
 * @param defaultObjectives those that hold unless the settings choose others or add a cost
 */
public record ModelSummary(
        String ref,
        List<ActivitySummary> activities,
        FrontUpdate.ObjectiveNames defaultObjectives,
        List<String> warnings) {

    /**
     * An activity and what the model's files say about its batching, in the form of the settings.
     *
     * @param name what policies and results call it
     */
    public record ActivitySummary(String id, String name, JsonNode options, JsonNode rule) {}

    public static ModelSummary of(String ref, LoadedModel loaded) {
        List<ActivitySummary> activities = loaded.model().activities().stream()
                .map(activity -> new ActivitySummary(
                        activity.id(),
                        activity.name(),
                        OptionsJson.write(loaded.options().get(activity.index())),
                        PolicyJson.write(loaded.baseline().rule(activity.index()))))
                .toList();
        Objectives objectives = ObjectiveSettings.DEFAULT.resolve(
                Optimizations.hasCost(loaded.model(), loaded.batching(BatchOptions.DEFAULT)));
        return new ModelSummary(
                ref,
                activities,
                new FrontUpdate.ObjectiveNames(objectives.time(), objectives.cost()),
                Warning.texts(loaded.warnings()));
    }
}
