package io.batchfront.benchmark.prediction;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.discovery.Logs;
import io.batchfront.format.InputFile;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.json.Json;
import io.batchfront.model.Assumption;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ScheduleWords;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.testing.Processes;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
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
        Scenario scenario = usual.withSettings(plainRun(usual, cases, 1, seed));
        return Logs.withoutEnablement(Logs.simulated(scenario, Optimizations.baseline(loaded, truth)));
    }

    /** What its owner tells a search: what may be batched, what that costs, and the answers to these assumptions. */
    ObjectNode ownersSettings(List<Assumption> asked) {
        JsonNode batching = truth.toJson().get("batching").deepCopy();
        Stream.concat(
                        Stream.of(batching.path("default")),
                        batching.path("activities").valueStream())
                .filter(JsonNode::isObject)
                .forEach(options -> ((ObjectNode) options).retain(KNOWN_TO_OWNER));
        ObjectNode settings = Json.object().set("batching", batching);
        List<BatchOptions> options =
                Optimizations.scenario(LoadedModel.of(model), truth).batching();
        for (Assumption assumption : asked) {
            if (assumption.setting().endsWith(".maxSize")) {
                settings.withObject("/batching/activities")
                        .withObjectProperty(assumption.activity())
                        .put(
                                "maxSize",
                                options.get(Logs.activity(model, assumption.activity())
                                                .index())
                                        .maxSize());
            } else if (assumption.setting().endsWith(".hours")) {
                model.resources().stream()
                        .filter(resource -> assumption.text().contains("'" + resource.name() + "'"))
                        .forEach(resource -> settings.withObjectProperty("teams")
                                .withObjectProperty(resource.name())
                                .put("hours", hours((WeeklyCalendar) resource.calendar())));
            }
        }
        return settings;
    }

    private static String hours(WeeklyCalendar calendar) {
        IntFunction<String> time = millis -> ScheduleWords.timeOfDay(millis / Week.MINUTE);
        return calendar.equals(WeeklyCalendar.ALWAYS)
                ? "always"
                : calendar.periods().stream()
                        .filter(period -> period.begin() < Week.DAY)
                        .map(period -> time.apply(period.begin()) + "-" + time.apply(period.end()))
                        .collect(Collectors.joining(", ", "Mon-Fri ", ""));
    }

    /** From empty, whatever else the scenario's settings say. */
    static SimulationSettings plainRun(Scenario scenario, int cases, int replications, long seed) {
        return SimulationSettings.DEFAULT
                .withSize(cases, replications)
                .withSeed(seed)
                .withAllocation(scenario.settings().allocation());
    }
}
