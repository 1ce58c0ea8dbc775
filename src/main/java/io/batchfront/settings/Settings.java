package io.batchfront.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.GivenFilter;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.json.JsonField;
import io.batchfront.format.json.PolicyJson;
import io.batchfront.format.log.LogOptions;
import io.batchfront.model.InputException;
import io.batchfront.policy.Rule;
import io.batchfront.search.SearchSettings;
import io.batchfront.simulation.SimulationSettings;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that a user can say beside the model. Activities are still named as the user named them; {@link Optimizations}
 * joins the two.
 *
 * @param allocationStated if not, a model's own allocation takes the place of the one in {@code simulation}
 * @param policy the baseline; null leaves it to the model's files, while an empty one batches nothing
 */
public record Settings(
        SimulationSettings simulation,
        boolean allocationStated,
        BatchingSettings batching,
        @Nullable GivenFilter urgent,
        @Nullable Map<String, Rule> policy,
        ObjectiveSettings objectives,
        SearchSettings search,
        LogOptions discovery,
        Goals goals,
        WhatIf whatIf) {

    public static final Settings DEFAULT = new Settings(
            SimulationSettings.DEFAULT,
            false,
            BatchingSettings.NONE,
            null,
            null,
            ObjectiveSettings.DEFAULT,
            SearchSettings.DEFAULT,
            LogOptions.DEFAULT,
            Goals.NONE,
            WhatIf.NONE);

    /** Editors find the JSON Schema through {@code $schema}. */
    public static final List<String> KEYS = List.of(
            "simulation",
            "batching",
            "urgent",
            "policy",
            "objectives",
            "search",
            "discovery",
            "requirements",
            "alternatives",
            "teams",
            "demand",
            "currency",
            "$schema");

    /** Reads JSON or YAML. Errors name the file. */
    public static Settings read(InputFile file) {
        JsonNode document = JsonDocuments.read(file);
        try {
            return read(document);
        } catch (InputException e) {
            throw e.within(file.name());
        }
    }

    public static Settings read(JsonNode document) {
        JsonField root = JsonField.root(document).object(KEYS);
        Settings settings = read(root);
        root.check();
        return settings;
    }

    public static Settings read(JsonField root) {
        return new Settings(
                SimulationSettingsJson.read(root.get("simulation")),
                !root.get("simulation").get("allocation").isAbsent(),
                BatchingSettings.read(root.get("batching")),
                GivenFilter.read(root.get("urgent")).orElse(null),
                root.get("policy").isAbsent() ? null : PolicyJson.read(root.get("policy")),
                ObjectiveSettings.read(root.get("objectives")),
                SearchSettingsJson.read(root.get("search")),
                root.get("discovery").part(LogOptions::read).orElse(LogOptions.DEFAULT),
                Goals.read(root),
                WhatIf.read(root));
    }

    /** Errors name the option, such as {@code --cases}. */
    public Settings with(Overrides overrides) {
        JsonField root = JsonField.root(Json.object());
        Function<String, JsonField> options = key ->
                root.beside("--" + key.replaceAll("\\p{Upper}", "-$0").toLowerCase(Locale.ROOT), overrides.get(key));
        Settings changed = new Settings(
                SimulationSettingsJson.read(options, simulation),
                allocationStated || !options.apply("allocation").isAbsent(),
                batching,
                urgent,
                policy,
                objectives,
                SearchSettingsJson.read(options, search),
                discovery,
                goals,
                whatIf);
        root.check();
        return changed;
    }

    public Settings withDiscovery(LogOptions options) {
        return new Settings(
                simulation, allocationStated, batching, urgent, policy, objectives, search, options, goals, whatIf);
    }

    /** These settings with another baseline, such as a front member's policy. */
    public Settings withPolicy(JsonNode newPolicy) {
        return read(toJson().<ObjectNode>set("policy", newPolicy));
    }

    /** A settings file that reads back as these. It spells out the size and the seed, so that it repeats the run. */
    public ObjectNode toJson() {
        ObjectNode json = Json.object();
        json.set("simulation", SimulationSettingsJson.write(simulation));
        if (!allocationStated) {
            json.withObjectProperty("simulation").remove("allocation");
        }
        json.set("batching", batching.toJson());
        if (urgent != null) {
            json.set("urgent", urgent.toJson());
        }
        if (policy != null) {
            ObjectNode rules = json.putObject("policy");
            policy.forEach((name, rule) -> rules.set(name, PolicyJson.write(rule)));
        }
        json.set("objectives", objectives.toJson());
        json.set("search", SearchSettingsJson.write(search));
        if (!discovery.equals(LogOptions.DEFAULT)) {
            json.set("discovery", discovery.toJson());
        }
        goals.writeTo(json);
        whatIf.writeTo(json);
        return json;
    }
}
