package io.batchfront.benchmark.prediction;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.discovery.Logs;
import io.batchfront.format.InputFile;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.json.Json;
import io.batchfront.model.SimulationModel;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Scenario;
import io.batchfront.testing.Processes;
import java.util.List;
import java.util.stream.Stream;

/**
 * A process whose truth is known.
 *
 * @param truth settings with the real allocation, the real options and costs of its batches, and today's policy
 */
public record Site(String name, SimulationModel model, Settings truth) {
    private static final List<String> KNOWN_TO_OWNER = List.of("batchable", "fixedCost", "costPerInstance");

    /** Only the given activities are batchable. Both are the contents of YAML maps. */
    static Site of(String name, Processes process, String allocation, String activities, String policy) {
        String settings =
                "{simulation: {allocation: %s}, batching: {default: {batchable: false}, activities: {%s}}, policy: {%s}}"
                        .formatted(allocation, activities.replace("fixedCost", "batchable: true, fixedCost"), policy);
        return new Site(name, process.build(), Settings.read(InputFile.of("truth.yaml", settings)));
    }

    /** Under today's policy, with starts and ends only. */
    public String log(int cases, long seed) {
        LoadedModel loaded = LoadedModel.of(model);
        Scenario usual = Optimizations.scenario(loaded, truth);
        Scenario scenario = new Scenario(
                usual.model(),
                usual.batching(),
                usual.settings().withSize(cases, 1).withSeed(seed));
        return Logs.withoutEnablement(Logs.simulated(scenario, Optimizations.baseline(loaded, truth)));
    }

    /** What its owner tells a search: what may be batched, and what that costs. The rest is left to the log. */
    ObjectNode ownersSettings() {
        JsonNode batching = truth.toJson().get("batching").deepCopy();
        Stream.concat(
                        Stream.of(batching.path("default")),
                        batching.path("activities").valueStream())
                .filter(JsonNode::isObject)
                .forEach(options -> ((ObjectNode) options).retain(KNOWN_TO_OWNER));
        return Json.object().set("batching", batching);
    }
}
