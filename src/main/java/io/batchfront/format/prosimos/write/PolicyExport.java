package io.batchfront.format.prosimos.write;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.prosimos.BatchingSection;
import io.batchfront.model.Activity;
import io.batchfront.model.Assignment;
import io.batchfront.model.Distribution;
import io.batchfront.model.InputException;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.Warning;
import io.batchfront.model.arrival.Timing;
import io.batchfront.policy.Policy;
import io.batchfront.simulation.Allocation;
import io.batchfront.simulation.Scenario;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a policy into a parameters file as its {@code batch_processing}, for Prosimos and the tools around it. */
public final class PolicyExport {
    private static final Warning.Kind ALLOCATION = new Warning.Kind("export-allocation");
    private static final Warning.Kind DAY_COSTS = new Warning.Kind("export-day-costs");
    private static final Warning.Kind TRIANGULAR = new Warning.Kind("export-triangular");

    /** @param warnings what the format can only approximate or not hold at all, and what Prosimos does otherwise */
    public record Result(String parameters, List<Warning> warnings) {
        public Result with(Warning more) {
            return new Result(
                    parameters,
                    Stream.concat(warnings.stream(), Stream.of(more)).toList());
        }
    }

    private PolicyExport() {}

    /** @param parameters a file that describes the scenario's model, whose other sections then stay as they are */
    public static Result export(@Nullable InputFile parameters, Scenario scenario, Policy policy) {
        ObjectNode root = parameters == null ? ParametersWriter.tree(scenario.model()) : tree(parameters);
        List<Warning> warnings = write(scenario, policy, root);
        return new Result(JsonDocuments.write(root), warnings);
    }

    /** Replaces the batching of these parameters, and returns the warnings of a {@link Result}. */
    public static List<Warning> write(Scenario scenario, Policy policy, ObjectNode root) {
        SimulationModel model = scenario.model();
        ArrayNode entries = root.putArray("batch_processing");
        Map<ExportLoss, List<String>> losses = new EnumMap<>(ExportLoss.class);
        for (Activity activity : model.activities()) {
            ActivityExport export = new ActivityExport(scenario, activity, policy.rule(activity.index()));
            export.entry().ifPresent(entries::add);
            export.losses()
                    .forEach(loss -> losses.computeIfAbsent(loss, key -> new ArrayList<>())
                            .add("'" + activity.name() + "'"));
        }
        if (root.has(BatchingSection.KEY)) {
            BatchingSection.write(scenario.model().activities(), policy, scenario.batching(), root);
        }
        List<Warning> warnings = new ArrayList<>();
        losses.forEach((loss, activities) -> warnings.add(loss.about(activities)));
        warnings.addAll(ofModel(scenario));
        return List.copyOf(warnings);
    }

    private static ObjectNode tree(InputFile parameters) {
        if (JsonDocuments.read(parameters) instanceof ObjectNode root) {
            return root;
        }
        throw new InputException(
                parameters.name(), "expected an object with simulation parameters, but found another value");
    }

    private static List<Warning> ofModel(Scenario scenario) {
        SimulationModel model = scenario.model();
        List<Warning> warnings = new ArrayList<>(ArrivalWriter.warnings(model.arrivals()));
        if (scenario.settings().allocation() == Allocation.EARLIEST_START
                && model.assignments().values().stream().anyMatch(resources -> resources.size() > 1)) {
            warnings.add(
                    ALLOCATION.of(
                            "Prosimos has no allocation earliestStart: it gives work to the resource that has been free longest."));
        }
        if (!scenario.dayCosts().equals(Scenario.NO_DAY_COSTS)) {
            warnings.add(DAY_COSTS.of(
                    "A parameters file has no place for a team's costPerDay, so keep it in the settings."));
        }
        Stream<Distribution> durations = Stream.of(
                        model.assignments().values().stream()
                                .flatMap(List::stream)
                                .map(Assignment::duration),
                        model.delays().values().stream(),
                        model.arrivals().plain().stream().map(Timing.Gaps::gap))
                .flatMap(some -> some);
        if (durations.anyMatch(Distribution.Triangular.class::isInstance)) {
            warnings.add(
                    TRIANGULAR.of(
                            "A parameters file has no triangular distribution, so each is written as the normal one with its mean, variance and range."));
        }
        return warnings;
    }
}
