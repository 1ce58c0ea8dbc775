package io.batchfront.format.bpmn;

import io.batchfront.format.FileKind;
import io.batchfront.format.Findings;
import io.batchfront.format.InputFile;
import io.batchfront.format.ModelWarnings;
import io.batchfront.model.Flow;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import io.batchfront.model.ProcessGraph;
import io.batchfront.model.Warning;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A BPMN file. Which of its processes is meant, and which sub-processes are opened, depends on the parameters. */
public final class BpmnDocument {
    private final XmlElement definitions;
    private final Limits limits;

    private BpmnDocument(XmlElement definitions, Limits limits) {
        this.definitions = definitions;
        this.limits = limits;
    }

    public static BpmnDocument read(InputFile file, Limits limits) {
        if (file.kind() != FileKind.BPMN) {
            throw new InputException(
                    file.name(),
                    "expected a BPMN diagram, but found " + file.kind().description());
        }
        XmlElement root = XmlDocuments.read(file, limits);
        if (!root.name().equals("definitions")) {
            throw new InputException(
                            root.place(), "expected the 'definitions' of BPMN 2.0, but found another kind of XML")
                    .within(file.name());
        }
        if (root.children("process").isEmpty()) {
            throw new InputException(root.place(), "expected a process, but found none").within(file.name());
        }
        return new BpmnDocument(root, limits);
    }

    /** Whether it has only plain tasks and one end event. If not, Prosimos needs a {@link PlainDiagram}. */
    public boolean isPlain() {
        return definitions.descendants("endEvent").size() == 1
                && definitions.children("process").stream()
                        .flatMap(process -> process.children().stream())
                        .noneMatch(element ->
                                Elements.isActivity(element) && !element.name().equals("task"));
    }

    /** The parameters that BIMP and Apromore put inside the file. */
    public Optional<XmlElement> simulationInfo() {
        return definitions.descendants("processSimulationInfo").stream().findFirst();
    }

    /**
     * The process whose tasks the parameters name or, if they name none, the largest. After an error in the findings,
     * the graph is only good for finding more errors.
     */
    public ProcessGraph graph(Set<String> namedTasks, Findings findings) {
        Elements elements = new Elements(definitions, namedTasks);
        XmlElement process = chooseProcess(elements, findings);
        ProcessGraph graph = new Flattener(elements, findings).flatten(process);
        int size = graph.nodes().size() + graph.flows().size();
        if (size > limits.nodes()) {
            throw findings.giveUp(Limits.exceeded(process.place(), "nodes", limits.nodes(), "nodes and flows", size));
        }
        if (!findings.hasErrors()) {
            graph = withoutIdleTasks(graph, namedTasks, findings);
            if (graph.activities().isEmpty()) {
                findings.error(process.place(), "expected a task that a case can reach, but found none");
            }
        }
        return graph;
    }

    private XmlElement chooseProcess(Elements elements, Findings findings) {
        Set<String> called = definitions.descendants("callActivity").stream()
                .map(call -> call.reference("calledElement"))
                .collect(Collectors.toSet());
        List<XmlElement> processes = definitions.children("process").stream()
                .filter(process -> Elements.activitiesIn(process) > 0)
                .toList();
        record RankedProcess(XmlElement process, long named, boolean main, long size) {}
        XmlElement chosen = processes.stream()
                .map(process -> new RankedProcess(
                        process,
                        elements.namedIn(process),
                        !called.contains(process.id()),
                        Elements.activitiesIn(process)))
                .max(Comparator.comparingLong(RankedProcess::named)
                        .thenComparing(RankedProcess::main)
                        .thenComparingLong(RankedProcess::size))
                .map(RankedProcess::process)
                .orElse(definitions.children("process").get(0));
        if (processes.size() > 1) {
            List<String> others = processes.stream()
                    .filter(process -> !process.id().equals(chosen.id()))
                    .map(XmlElement::describe)
                    .toList();
            findings.warn(
                    ModelWarnings.OTHER_PROCESSES,
                    "",
                    "Of the diagram's %s processes, %s is simulated. Ignored: %s."
                            .formatted(processes.size(), chosen.describe(), Warning.few(others)));
        }
        return chosen;
    }

    /** A task that no case can reach, such as one behind a boundary event, needs no parameters and is no activity. */
    private static ProcessGraph withoutIdleTasks(ProcessGraph graph, Set<String> namedTasks, Findings findings) {
        Set<String> reached = reachable(graph);
        List<String> idle = new ArrayList<>();
        List<Node> nodes = new ArrayList<>();
        for (Node node : graph.nodes()) {
            boolean isIdle = node.kind() == NodeKind.TASK && !reached.contains(node.id());
            if (isIdle) {
                idle.add(node.describe());
            }
            nodes.add(
                    isIdle && !namedTasks.contains(node.id())
                            ? new Node(node.id(), node.label(), NodeKind.PASS_THROUGH)
                            : node);
        }
        if (!idle.isEmpty()) {
            findings.warn(
                    ModelWarnings.UNREACHABLE_TASKS,
                    "",
                    "No path from a start event leads to these tasks, so they never run: " + Warning.few(idle) + ".");
        }
        return new ProcessGraph(nodes, graph.flows());
    }

    private static Set<String> reachable(ProcessGraph graph) {
        Map<String, List<Flow>> outgoing = graph.flows().stream().collect(Collectors.groupingBy(Flow::source));
        Deque<String> open = graph.nodes().stream()
                .filter(node -> node.kind() == NodeKind.START)
                .map(Node::id)
                .collect(Collectors.toCollection(ArrayDeque::new));
        Set<String> reached = new HashSet<>(open);
        while (!open.isEmpty()) {
            for (Flow flow : outgoing.getOrDefault(open.pop(), List.of())) {
                if (reached.add(flow.target())) {
                    open.push(flow.target());
                }
            }
        }
        return reached;
    }

    /** Whether a node or flow was added in flattening, and so has no element that parameters could name. */
    public static boolean isImplicit(String id) {
        return id.contains(Flattener.IMPLICIT);
    }
}
