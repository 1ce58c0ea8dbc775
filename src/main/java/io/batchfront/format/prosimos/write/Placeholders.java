package io.batchfront.format.prosimos.write;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.ConfiguredLimits;
import io.batchfront.format.Findings;
import io.batchfront.format.InputFile;
import io.batchfront.format.bpmn.BpmnDocument;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.json.JsonTrees;
import io.batchfront.model.Activity;
import io.batchfront.model.Arrivals;
import io.batchfront.model.Assignment;
import io.batchfront.model.Branch;
import io.batchfront.model.Distribution;
import io.batchfront.model.Flow;
import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import io.batchfront.model.ProcessGraph;
import io.batchfront.model.Resource;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.Warning;
import io.batchfront.model.attribute.Attributes;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.BatchOptions;
import io.batchfront.simulation.SimulationSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Files for a bare diagram, with values to edit that simulate as they are: a team of two for each task, office hours,
 * and even chances at each gateway.
 *
 * @param parameters the text of a parameters file
 * @param settings the text of a settings file
 * @param warnings what the diagram has that a simulation ignores
 */
public record Placeholders(String parameters, String settings, List<Warning> warnings) {
    private static final Distribution ARRIVAL_GAP = new Distribution.Exponential(1800, 0, 18_000);
    private static final Distribution WORK = new Distribution.Normal(600, 120, 60, 1200);
    private static final Distribution DELAY = new Distribution.Exponential(3600, 0, 36_000);
    private static final WeeklyCalendar OFFICE_HOURS = new WeeklyCalendar(IntStream.range(0, 5)
            .mapToObj(day -> new WeeklyCalendar.Period(day * Week.DAY + 9 * Week.HOUR, day * Week.DAY + 17 * Week.HOUR))
            .toList());
    private static final int TEAM = 2;
    private static final int COST_PER_HOUR = 30;
    private static final int COST_PER_BATCH = 10;

    public static Placeholders of(InputFile bpmn) {
        Findings findings = new Findings().in(bpmn.name());
        ProcessGraph graph = BpmnDocument.read(bpmn, ConfiguredLimits.get()).graph(Set.of(), findings);
        if (findings.hasErrors()) {
            throw findings.failure();
        }
        return new Placeholders(
                JsonDocuments.write(parameters(graph)), JsonDocuments.write(settings(graph)), findings.warnings());
    }

    private static JsonNode parameters(ProcessGraph graph) {
        List<Resource> resources = new ArrayList<>();
        Map<String, List<Assignment>> assignments = new HashMap<>();
        for (Activity activity : graph.activities()) {
            String staff = activity.name() + " staff";
            resources.add(new Resource(staff, staff, activity.name() + " team", COST_PER_HOUR, OFFICE_HOURS));
            assignments.put(activity.id(), List.of(new Assignment(staff, WORK)));
        }
        Map<String, Distribution> delays = graph.nodes().stream()
                .filter(node -> node.kind() == NodeKind.CATCH_EVENT)
                .collect(Collectors.toMap(Node::id, event -> DELAY));
        ObjectNode tree = ParametersWriter.tree(new SimulationModel(
                graph,
                new Arrivals(ARRIVAL_GAP, OFFICE_HOURS),
                resources,
                assignments,
                evenBranches(graph),
                delays,
                Attributes.NONE,
                List.of(),
                SimulationModel.DEFAULT_GATEWAY_EXECUTION_LIMIT));
        tree.findParents("amount").forEach(resource -> ((ObjectNode) resource).put("amount", TEAM));
        addLabels(tree, graph);
        return tree;
    }

    private static Map<String, List<Branch>> evenBranches(ProcessGraph graph) {
        Map<String, List<Flow>> outgoing = graph.flows().stream().collect(Collectors.groupingBy(Flow::source));
        Map<String, List<Branch>> branches = new HashMap<>();
        for (Node node : graph.nodes()) {
            List<Flow> flows = outgoing.getOrDefault(node.id(), List.of());
            boolean chooses = node.kind() == NodeKind.EXCLUSIVE_GATEWAY || node.kind() == NodeKind.INCLUSIVE_GATEWAY;
            if (chooses && flows.size() > 1 && !BpmnDocument.isImplicit(node.id())) {
                branches.put(
                        node.id(),
                        flows.stream()
                                .map(flow -> new Branch(flow.id(), 1.0 / flows.size()))
                                .toList());
            }
        }
        return branches;
    }

    /** Ids mean little to the person who edits the file, and readers ignore keys that they do not know. */
    private static void addLabels(ObjectNode tree, ProcessGraph graph) {
        Map<String, String> labels = new HashMap<>();
        graph.nodes().forEach(node -> labels.put(node.id(), Activity.tidy(node.label())));
        graph.flows().forEach(flow -> labels.put(flow.id(), labels.getOrDefault(flow.target(), "")));
        for (String key : List.of("task_id", "gateway_id", "event_id", "path_id")) {
            for (JsonNode entry : tree.findParents(key)) {
                String label = labels.getOrDefault(entry.path(key).asText(), "");
                if (!label.isEmpty() && entry instanceof ObjectNode fields) {
                    ObjectNode rest = fields.deepCopy();
                    fields.removeAll()
                            .put(key.equals("path_id") ? "leads_to" : "label", label)
                            .setAll(rest);
                }
            }
        }
    }

    private static JsonNode settings(ProcessGraph graph) {
        SimulationSettings usual = SimulationSettings.DEFAULT;
        ObjectNode settings = JsonTrees.object();
        settings.putObject("simulation")
                .put("cases", usual.cases())
                .put("replications", usual.replications())
                .put("longRun", true);
        ObjectNode activities = settings.putObject("batching").putObject("activities");
        for (Activity activity : graph.activities()) {
            activities
                    .putObject(activity.name())
                    .put("batchable", true)
                    .put("execution", "parallel")
                    .put("maxSize", BatchOptions.DEFAULT.maxSize())
                    .put("fixedCost", COST_PER_BATCH)
                    .put("setupTime", "PT0S");
        }
        return settings;
    }
}
