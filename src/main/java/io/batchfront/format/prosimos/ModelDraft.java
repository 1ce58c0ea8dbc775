package io.batchfront.format.prosimos;

import io.batchfront.format.Findings;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.ModelWarnings;
import io.batchfront.format.Suggestions;
import io.batchfront.format.bpmn.BpmnDocument;
import io.batchfront.format.json.JsonField;
import io.batchfront.model.Activity;
import io.batchfront.model.Arrivals;
import io.batchfront.model.Assignment;
import io.batchfront.model.Branch;
import io.batchfront.model.Distribution;
import io.batchfront.model.Flow;
import io.batchfront.model.Limits;
import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import io.batchfront.model.ProcessGraph;
import io.batchfront.model.Resource;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.Warning;
import io.batchfront.model.attribute.Attributes;
import io.batchfront.model.attribute.PriorityRule;
import io.batchfront.policy.GivenOptions;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A model while its parameters are read, from either format: what is known so far, and what is still missing. */
final class ModelDraft {
    private final ProcessGraph graph;
    private final Limits limits;
    private final Findings findings;
    private final ResourceIndex staff;
    private final Map<String, Node> nodes;
    private final Map<String, List<Flow>> outgoing;
    private final Map<String, Flow> flows;
    private final Map<String, Map<String, Assignment>> assignments = new LinkedHashMap<>();
    private final Map<String, List<Branch>> branches = new LinkedHashMap<>();
    private final Map<String, Distribution> delays = new LinkedHashMap<>();
    private final Map<String, Rule> rules = new HashMap<>();
    private final Map<String, GivenOptions> options = new HashMap<>();
    private final Set<String> absent = new LinkedHashSet<>();
    private final Set<String> faultyTasks = new HashSet<>();
    private long expanded;

    ModelDraft(ProcessGraph graph, Limits limits, Findings findings) {
        this.graph = graph;
        this.limits = limits;
        this.findings = findings;
        staff = new ResourceIndex(limits);
        nodes = graph.nodes().stream().collect(Collectors.toMap(Node::id, node -> node));
        flows = graph.flows().stream().collect(Collectors.toMap(Flow::id, flow -> flow));
        outgoing = graph.flows().stream().collect(Collectors.groupingBy(Flow::source));
    }

    Findings findings() {
        return findings;
    }

    ResourceIndex staff() {
        return staff;
    }

    /** Reads every item of a list, going on after an error in one. */
    void forEach(JsonField list, Consumer<JsonField> reader) {
        findings.attempt(list::list).orElse(List.of()).forEach(item -> findings.check(() -> reader.accept(item)));
    }

    <T> List<T> readEach(JsonField list, Function<JsonField, T> reader) {
        List<T> results = new ArrayList<>();
        forEach(list, item -> results.add(reader.apply(item)));
        return List.copyOf(results);
    }

    /** Counts entries that a few characters stand for, such as granules, against the limit on elements. */
    void expand(String place, long entries) {
        expanded += entries;
        if (expanded > limits.elements()) {
            throw findings.giveUp(Limits.exceeded(
                    place, "elements", limits.elements(), "entries once pools, amounts and granules are written out"));
        }
    }

    /** The node that an entry names. If the process has none of these kinds with that id, the entry is to be ignored. */
    Optional<Node> node(String id, NodeKind... kinds) {
        Optional<Node> node = Optional.ofNullable(nodes.get(id))
                .filter(found -> kinds.length == 0 || List.of(kinds).contains(found.kind()));
        if (node.isEmpty()) {
            absent.add(Suggestions.quoted(id));
        }
        return node;
    }

    Optional<Flow> flow(String id) {
        if (!flows.containsKey(id)) {
            absent.add(Suggestions.quoted(id));
        }
        return Optional.ofNullable(flows.get(id));
    }

    boolean isChoice(Node node) {
        return (node.kind() == NodeKind.EXCLUSIVE_GATEWAY || node.kind() == NodeKind.INCLUSIVE_GATEWAY)
                && outgoing.getOrDefault(node.id(), List.of()).size() > 1;
    }

    /** Lets resources do a task. After an error here, the task is not also reported as having none. */
    void assign(Node task, Supplier<List<String>> resourceIds, Supplier<Distribution> duration) {
        Optional<List<String>> ids = findings.attempt(resourceIds);
        Optional<Distribution> time = findings.attempt(duration);
        if (ids.isEmpty() || time.isEmpty()) {
            faultyTasks.add(task.id());
            return;
        }
        Map<String, Assignment> known = assignments.computeIfAbsent(task.id(), id -> new LinkedHashMap<>());
        ids.get().forEach(id -> known.put(id, new Assignment(id, time.get())));
    }

    /** The copies that the id of a resource or a pool stands for. The error has no place. */
    List<String> resourcesNamed(String id) {

        List<String> ids = staff.named(id);
        expand("resources of tasks", ids.size());
        return ids;
    }

    /** The error has no place. */
    List<Branch> branch(Node gateway, List<Splits.Output> outputs) {
        List<Branch> split =
                Splits.branches(gateway, outgoing.getOrDefault(gateway.id(), List.of()), outputs, findings);
        branches.put(gateway.id(), split);
        return split;
    }

    void delay(Node event, Distribution delay) {
        delays.put(event.id(), delay);
    }

    void batch(Node task, Rule rule, GivenOptions given) {
        rules.put(task.id(), rule);
        options.put(task.id(), given);
    }

    /** Reports the tasks that nobody can do, at the place where their resources belong. */
    void requireResources(String place) {
        graph.nodes().stream()
                .filter(node -> node.kind() == NodeKind.TASK && !faultyTasks.contains(node.id()))
                .filter(task -> assignments.getOrDefault(task.id(), Map.of()).isEmpty())
                .forEach(task -> findings.error(
                        place, "expected resources for the task %s, but found none".formatted(task.describe())));
    }

    /** @param arrivals empty after an error */
    LoadedModel finish(
            Optional<Arrivals> arrivals,
            List<Resource> resources,
            Attributes attributes,
            List<PriorityRule> priorities,
            int gatewayExecutionLimit) {
        if (findings.hasErrors()) {
            throw findings.failure();
        }
        warnOfGaps();
        Map<String, List<Assignment>> byTask = new LinkedHashMap<>();
        assignments.forEach((task, known) -> byTask.put(task, List.copyOf(known.values())));
        SimulationModel model = new SimulationModel(
                graph,
                arrivals.orElseThrow(),
                resources,
                Collections.unmodifiableMap(byTask),
                Collections.unmodifiableMap(branches),
                Collections.unmodifiableMap(delays),
                attributes,
                priorities,
                gatewayExecutionLimit);
        List<Activity> activities = graph.activities();
        return new LoadedModel(
                        model,
                        new Policy(activities.stream()
                                .map(activity -> rules.getOrDefault(activity.id(), Rule.NONE))
                                .toList()),
                        activities.stream()
                                .map(activity -> options.getOrDefault(activity.id(), GivenOptions.NONE))
                                .toList(),
                        findings.warnings())
                .withTeamAliases(staff.aliases());
    }

    private void warnOfGaps() {
        List<String> even = graph.nodes().stream()
                .filter(node ->
                        isChoice(node) && !branches.containsKey(node.id()) && !BpmnDocument.isImplicit(node.id()))
                .map(Node::describe)
                .toList();
        if (!even.isEmpty()) {
            findings.warn(
                    ModelWarnings.EVEN_SPLITS,
                    "",
                    "These gateways have no probabilities, so they take their flows equally often: " + Warning.few(even)
                            + ".");
        }
        if (!absent.isEmpty()) {
            findings.warn(
                    ModelWarnings.UNKNOWN_IDS,
                    "",
                    "The parameters for these ids are ignored, since the process has no such element: "
                            + Warning.few(absent) + ".");
        }
    }
}
