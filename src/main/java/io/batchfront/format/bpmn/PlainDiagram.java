package io.batchfront.format.bpmn;

import io.batchfront.model.Flow;
import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import io.batchfront.model.ProcessGraph;
import io.batchfront.model.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A process with only plain tasks and one end event, which is all that Prosimos reads. */
public record PlainDiagram(ProcessGraph graph, List<Warning> warnings) {
    private static final Warning.Kind TERMINATE = new Warning.Kind("export-terminate");

    /** Tasks, catch events, splits and flows keep their ids, so the same parameters apply. */
    public static PlainDiagram of(ProcessGraph graph) {
        Map<String, Long> inputs = count(graph, Flow::target);
        Map<String, Long> outputs = count(graph, Flow::source);
        Ids ids = new Ids(graph);
        Set<String> ends =
                graph.nodes().stream().filter(PlainDiagram::isEnd).map(Node::id).collect(Collectors.toSet());
        String merge = ids.fresh("before_end");
        List<Node> nodes = new ArrayList<>();
        List<Flow> flows = new ArrayList<>();
        for (Flow flow : graph.flows()) {
            if (!ends.contains(flow.source())) {
                flows.add(new Flow(
                        ids.of(flow.id()),
                        ids.of(flow.source()),
                        ends.contains(flow.target()) ? merge : ids.of(flow.target())));
            }
        }
        for (Node node : graph.nodes()) {
            if (isEnd(node)) {
                continue;
            }
            long out = outputs.getOrDefault(node.id(), 0L);
            NodeKind kind = plain(node.kind(), inputs.getOrDefault(node.id(), 0L), out);
            nodes.add(new Node(ids.of(node.id()), node.label(), kind, node.defaultFlow()));
            if (out == 0) {
                flows.add(new Flow(ids.fresh("to_end"), ids.of(node.id()), merge));
            }
        }
        List<String> terminating = graph.nodes().stream()
                .filter(node -> node.kind() == NodeKind.TERMINATE_END)
                .map(Node::describe)
                .toList();
        Node end = new Node(ids.fresh("end"), "", NodeKind.END);
        nodes.add(new Node(merge, "", NodeKind.EXCLUSIVE_GATEWAY));
        nodes.add(end);
        flows.add(new Flow(ids.fresh("to_end"), merge, end.id()));
        return new PlainDiagram(
                new ProcessGraph(nodes, flows),
                terminating.isEmpty()
                        ? List.of()
                        : List.of(TERMINATE.of(
                                "The diagram for Prosimos has one plain end, so these no longer terminate their case: "
                                        + Warning.few(terminating) + ".")));
    }

    private static boolean isEnd(Node node) {
        return node.kind() == NodeKind.END || node.kind() == NodeKind.TERMINATE_END;
    }

    /** What only passes tokens on is a gateway, unless it both merges and splits. */
    private static NodeKind plain(NodeKind kind, long inputs, long outputs) {
        if (kind != NodeKind.PASS_THROUGH || (inputs > 1 && outputs > 1)) {
            return kind;
        }
        return outputs > 1 ? NodeKind.PARALLEL_GATEWAY : NodeKind.EXCLUSIVE_GATEWAY;
    }

    private static Map<String, Long> count(ProcessGraph graph, Function<Flow, String> end) {
        return graph.flows().stream().collect(Collectors.groupingBy(end, Collectors.counting()));
    }

    /** Ids that BPMN allows and that no element has yet. */
    private static final class Ids {
        private final Set<String> taken = new HashSet<>();
        private final Map<String, String> renamed = new HashMap<>();

        Ids(ProcessGraph graph) {
            graph.nodes().forEach(node -> taken.add(node.id()));
            graph.flows().forEach(flow -> taken.add(flow.id()));
        }

        String of(String id) {
            return BpmnDocument.isImplicit(id)
                    ? renamed.computeIfAbsent(id, old -> fresh(old.replace(Flattener.IMPLICIT, "_")))
                    : id;
        }

        String fresh(String stem) {
            String id = stem;
            for (int number = taken.size(); !taken.add(id); number++) {
                id = stem + "_" + number;
            }
            return id;
        }
    }
}
