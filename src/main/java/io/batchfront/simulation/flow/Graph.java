package io.batchfront.simulation.flow;

import io.batchfront.model.Flow;
import io.batchfront.model.InputException;
import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import io.batchfront.model.ProcessGraph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A process graph with its nodes and flows numbered in document order. */
final class Graph {
    private final ProcessGraph process;
    private final int[] source;
    private final int[] target;
    private final int[][] inputs;
    private final int[][] outputs;

    Graph(ProcessGraph process) {
        this.process = process;
        Map<String, Integer> numbers = new HashMap<>();
        for (int node = 0; node < process.nodes().size(); node++) {
            numbers.put(process.nodes().get(node).id(), node);
        }
        source = process.flows().stream()
                .mapToInt(flow -> end(flow, flow.source(), numbers))
                .toArray();
        target = process.flows().stream()
                .mapToInt(flow -> end(flow, flow.target(), numbers))
                .toArray();
        inputs = flowsByNode(target, process.nodes().size());
        outputs = flowsByNode(source, process.nodes().size());
    }

    int size() {
        return inputs.length;
    }

    Node node(int node) {
        return process.nodes().get(node);
    }

    int flows() {
        return source.length;
    }

    String flowId(int flow) {
        return process.flows().get(flow).id();
    }

    int source(int flow) {
        return source[flow];
    }

    int target(int flow) {
        return target[flow];
    }

    int[] inputs(int node) {
        return inputs[node];
    }

    int[] outputs(int node) {
        return outputs[node];
    }

    int[] nodesOf(NodeKind kind) {
        return IntStream.range(0, size())
                .filter(node -> node(node).kind() == kind)
                .toArray();
    }

    boolean isEnd(int node) {
        return node(node).kind() == NodeKind.END || node(node).kind() == NodeKind.TERMINATE_END;
    }

    /** Whether tokens wait for each other here. */
    boolean isJoin(int node) {
        NodeKind kind = node(node).kind();
        return inputs[node].length > 1 && (kind == NodeKind.PARALLEL_GATEWAY || kind == NodeKind.INCLUSIVE_GATEWAY);
    }

    private static int end(Flow flow, String id, Map<String, Integer> numbers) {
        Integer node = numbers.get(id);
        if (node == null) {
            throw new InputException(
                    "flow '" + flow.id() + "'", "expected a node of the process, but found '" + id + "'");
        }
        return node;
    }

    private static int[][] flowsByNode(int[] nodeOfFlow, int nodes) {
        Map<Integer, List<Integer>> grouped =
                IntStream.range(0, nodeOfFlow.length).boxed().collect(Collectors.groupingBy(flow -> nodeOfFlow[flow]));
        return IntStream.range(0, nodes)
                .mapToObj(node -> grouped.getOrDefault(node, List.of()).stream()
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
    }
}
