package io.batchfront.format.process;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.format.json.JsonField;
import io.batchfront.model.Activity;
import io.batchfront.model.Arrivals;
import io.batchfront.model.Assignment;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.Warning;
import io.batchfront.model.attribute.Attributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a process file says of its process.
 *
 * @param name empty if it has none
 * @param batches the {@code batch} of each activity that has one, by the activity's name; still to be read as settings
 * @param visits by task id: how often a case does it, on average
 * @param teamPaths where the file names each team
 */
public record ProcessDescription(
        String name,
        SimulationModel model,
        Map<String, JsonField> batches,
        Map<String, Double> visits,
        Map<String, String> teamPaths,
        List<Warning> warnings) {
    /** What one resource of one activity, or one value in a condition, comes to in a parameters file. */
    private static final int VALUES_PER_ENTRY = 16;

    /**
     * Faults are collected in the root, and the model is then good only for finding more of them.
     *
     * @throws InputException if the process is past a limit
     */
    public static ProcessDescription read(ProcessFile file, JsonField root, Limits limits) {
        Arrivals arrivals = CaseSources.arrivals(root.get("arrivals"), limits);
        Attributes attributes = CaseSources.attributes(root.get("attributes"));
        TeamRoster teams = new TeamRoster(root.get("teams"), limits);
        StepReader reader = new StepReader(teams, attributes);
        JsonField list = root.get("steps");
        long objects = objectsIn(list.node());
        refuseAbove(limits.nodes(), "nodes", "steps", objects, list);
        List<ProcessStep> steps = reader.read(list);
        double kinds = reader.tested().stream()
                .mapToDouble(name -> attributes.valuesOf(name).size())
                .reduce(1, (a, b) -> a * b);
        refuseAbove(
                limits.elements(),
                "elements",
                "entries once the attributes in when are combined",
                (long) (kinds * objects * reader.tested().size() * VALUES_PER_ENTRY),
                list);

        FlowBuilder built = new FlowBuilder(steps, reader.targets(), attributes);
        refuseAbove(limits.nodes(), "nodes", "nodes and flows", built.nodes.size() + built.flows.size(), list);
        if (built.work.isEmpty() && steps.size() == list.node().size()) {
            list.fail(
                    "expected at least one activity, such as {name: Pick, by: Pickers, takes: 5 min}, but found none");
        }
        SimulationModel model = new SimulationModel(
                built.graph(),
                arrivals,
                teams.all().stream().flatMap(team -> team.members().stream()).toList(),
                assignments(built.work, limits, list),
                built.branches,
                built.delays,
                attributes,
                List.of(),
                SimulationModel.DEFAULT_GATEWAY_EXECUTION_LIMIT);
        return new ProcessDescription(
                root.get("name").text().map(Activity::tidy).orElse(""),
                model,
                reader.batches(),
                Visits.of(built, CaseKind.all(attributes, reader.tested())),
                teams.all().stream().collect(Collectors.toMap(TeamRoster.NamedTeam::name, TeamRoster.NamedTeam::path)),
                teams.warnings(file));
    }

    private static Map<String, List<Assignment>> assignments(
            Map<String, ProcessStep.Work> work, Limits limits, JsonField steps) {
        long entries = work.values().stream()
                .flatMap(one -> one.teams().stream())
                .mapToLong(team -> team.members().size())
                .sum();
        refuseAbove(
                limits.elements(),
                "elements",
                "entries once the teams are written out",
                entries * VALUES_PER_ENTRY,
                steps);
        Map<String, List<Assignment>> assignments = new LinkedHashMap<>();
        work.forEach((task, one) -> assignments.put(
                task,
                one.teams().stream()
                        .flatMap(team -> team.members().stream())
                        .map(member -> new Assignment(member.id(), one.takes()))
                        .toList()));
        return assignments;
    }

    private static long objectsIn(JsonNode node) {
        return (node.isObject() ? 1 : 0)
                + node.valueStream().mapToLong(ProcessDescription::objectsIn).sum();
    }

    private static void refuseAbove(long limit, String limitName, String things, long found, JsonField place) {
        if (found > limit) {
            throw new InputException(List.of(Limits.exceeded(place.path(), limitName, limit, things, found)));
        }
    }
}
