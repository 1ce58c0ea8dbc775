package io.batchfront.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.OptionsJson;
import io.batchfront.format.json.PolicyJson;
import io.batchfront.model.InputException;
import io.batchfront.model.LogFit;
import io.batchfront.model.Warning;
import io.batchfront.model.attribute.Attributes;
import io.batchfront.model.attribute.Value;
import io.batchfront.policy.BatchOptions;
import io.batchfront.search.Objectives;
import io.batchfront.settings.LoadedProcess;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one needs to know of a stored model to write settings for it.
 *
 * @param defaultObjectives those that hold unless the settings choose others or add a cost
 * @param name a process file's, if it has one
 * @param settings a process file's own, which hold where a request states no others
 * @param attributes those whose values can be listed, and so can be named in a case filter
 * @param fit for a model from a log
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ModelSummary(
        String ref,
        List<ActivitySummary> activities,
        FrontUpdate.ObjectiveNames defaultObjectives,
        List<String> warnings,
        @Nullable String name,
        @Nullable JsonNode settings,
        List<TeamSummary> teams,
        List<AttributeSummary> attributes,
        @Nullable LogFit fit) {

    private static final int MOST_VALUES = 200;

    public record AttributeSummary(String name, List<String> values) {}

    /**
     * An activity and what the model's files say about its batching, in the form of the settings.
     *
     * @param name what policies and results call it
     */
    public record ActivitySummary(String id, String name, JsonNode options, JsonNode rule) {}

    public static ModelSummary of(String ref, PreparedModel model) {
        LoadedModel loaded = model.loaded();
        LoadedProcess process = model.process();
        Settings own = model.settingsUnder(Json.object());
        List<ActivitySummary> activities = loaded.model().activities().stream()
                .map(activity -> new ActivitySummary(
                        activity.id(),
                        activity.name(),
                        OptionsJson.write(loaded.options().get(activity.index())),
                        PolicyJson.write(loaded.baseline().rule(activity.index()))))
                .toList();
        Objectives objectives =
                own.objectives().resolve(Optimizations.hasCost(loaded.model(), loaded.batching(BatchOptions.DEFAULT)));
        return new ModelSummary(
                ref,
                activities,
                new FrontUpdate.ObjectiveNames(objectives.time(), objectives.cost()),
                Warning.texts(process == null ? loaded.warnings() : model.warnings(own)),
                process == null || process.description().name().isEmpty()
                        ? null
                        : process.description().name(),
                process == null ? null : own.toJson(),
                TeamSummary.of(loaded.model()),
                attributes(loaded.model().attributes()),
                loaded.fit());
    }

    private static List<AttributeSummary> attributes(Attributes attributes) {
        return attributes.names().stream()
                .flatMap(name -> {
                    try {
                        return Stream.of(new AttributeSummary(
                                name,
                                attributes.valuesOf(name).stream()
                                        .limit(MOST_VALUES)
                                        .map(Value::shown)
                                        .toList()));
                    } catch (InputException notListable) {
                        return Stream.empty();
                    }
                })
                .toList();
    }
}
