package io.batchfront.format.prosimos.write;

import static io.batchfront.format.json.JsonTrees.list;
import static io.batchfront.format.json.JsonTrees.number;
import static io.batchfront.format.json.JsonTrees.object;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.ModelReader;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.json.JsonTrees;
import io.batchfront.model.Assignment;
import io.batchfront.model.Branch;
import io.batchfront.model.Resource;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.attribute.Attributes;
import io.batchfront.model.calendar.Availability;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a model's parameters in the format that Prosimos and {@link ModelReader} read. */
public final class ParametersWriter {
    private final SimulationModel model;
    private final Map<Availability, String> calendarIds = new LinkedHashMap<>();
    private final Map<String, List<String>> tasksByResource = new HashMap<>();

    private ParametersWriter(SimulationModel model) {
        this.model = model;
        model.resources()
                .forEach(resource ->
                        calendarIds.putIfAbsent(resource.calendar(), "calendar_" + (calendarIds.size() + 1)));
        inDocumentOrder(model.assignments())
                .forEach(task -> task.getValue()
                        .forEach(assignment -> tasksByResource
                                .computeIfAbsent(assignment.resourceId(), id -> new ArrayList<>())
                                .add(task.getKey())));
    }

    /** The format has no triangular distribution: one is written as the normal with its mean, variance and range. */
    public static String write(SimulationModel model) {
        return JsonDocuments.write(tree(model));
    }

    public static ObjectNode tree(SimulationModel model) {
        return new ParametersWriter(model).sections();
    }

    private ObjectNode sections() {
        ObjectNode root = object();
        ArrivalWriter.write(model.arrivals(), root);
        root.set(
                "gateway_branching_probabilities",
                list(inDocumentOrder(model.branches())
                        .map(split -> object().put("gateway_id", split.getKey())
                                .set("probabilities", list(split.getValue(), ParametersWriter::branch)))));
        root.set("resource_profiles", pools());
        CalendarWriter.writeResourceCalendars(calendarIds, root);
        root.set(
                "task_resource_distribution",
                list(inDocumentOrder(model.assignments())
                        .map(task -> object().put("task_id", task.getKey())
                                .set("resources", list(task.getValue(), ParametersWriter::assignment)))));
        root.set(
                "event_distribution",
                list(inDocumentOrder(model.delays())
                        .map(event ->
                                DistributionWriter.write(event.getValue(), object().put("event_id", event.getKey())))));
        if (model.gatewayExecutionLimit() != SimulationModel.DEFAULT_GATEWAY_EXECUTION_LIMIT) {
            root.put("gateway_execution_limit", model.gatewayExecutionLimit());
        }
        CalendarWriter.writeMultitasking(model.resources(), root);
        writeData(root);
        return root;
    }

    private void writeData(ObjectNode root) {
        Attributes attributes = model.attributes();
        setIfAny(root, "global_attributes", list(attributes.global(), AttributeWriter::attribute));
        setIfAny(root, "case_attributes", list(attributes.perCase(), AttributeWriter::attribute));
        setIfAny(
                root,
                "event_attributes",
                list(inDocumentOrder(attributes.afterTask())
                        .map(task -> object().put("event_id", task.getKey())
                                .set("attributes", list(task.getValue(), AttributeWriter::attribute)))));
        setIfAny(
                root,
                "branch_rules",
                list(inDocumentOrder(model.branches())
                        .flatMap(split -> split.getValue().stream())
                        .flatMap(branch -> Stream.ofNullable(branch.condition())
                                .map(condition -> object().put("id", branch.flowId())
                                        .set("rules", AttributeWriter.rules(condition))))));
        setIfAny(
                root,
                "prioritisation_rules",
                list(
                        model.priorities(),
                        rule -> object().put("priority_level", rule.level())
                                .set("rules", AttributeWriter.rules(rule.condition()))));
    }

    private static void setIfAny(ObjectNode root, String key, JsonNode list) {
        if (!list.isEmpty()) {
            root.set(key, list);
        }
    }

    private <T> Stream<Map.Entry<String, T>> inDocumentOrder(Map<String, T> byNode) {
        return model.graph().nodes().stream()
                .flatMap(node -> Stream.ofNullable(byNode.get(node.id())).map(value -> Map.entry(node.id(), value)));
    }

    private static JsonNode branch(Branch branch) {
        ObjectNode entry = object().put("path_id", branch.flowId()).set("value", number(branch.probability()));
        return branch.condition() == null ? entry : entry.put("condition_id", branch.flowId());
    }

    private static JsonNode assignment(Assignment assignment) {
        return DistributionWriter.write(assignment.duration(), object().put("resource_id", assignment.resourceId()));
    }

    private JsonNode pools() {
        Map<String, List<Resource>> pools = model.resources().stream()
                .collect(Collectors.groupingBy(Resource::team, LinkedHashMap::new, Collectors.toList()));
        return list(
                pools.entrySet(),
                pool -> object().put("id", pool.getKey())
                        .put("name", pool.getKey())
                        .set("resource_list", list(pool.getValue(), this::resource)));
    }

    /** We ignore {@code assignedTasks}, but other readers of the format ask for it. */
    private JsonNode resource(Resource resource) {
        ObjectNode entry =
                object().put("id", resource.id()).put("name", resource.name()).put("amount", 1);
        entry.set("cost_per_hour", number(resource.costPerHour()));
        entry.put("calendar", calendarIds.get(resource.calendar()));
        return entry.set(
                "assignedTasks",
                list(tasksByResource.getOrDefault(resource.id(), List.of()), JsonTrees.NODES::textNode));
    }
}
