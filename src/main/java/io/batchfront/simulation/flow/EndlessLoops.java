package io.batchfront.simulation.flow;

import io.batchfront.model.InputException;
import io.batchfront.model.NodeKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Finds loops that no token could leave. A loop through a split is bounded by the gateway execution limit instead. */
final class EndlessLoops {
    private static final int NAMED = 5;

    private EndlessLoops() {}

    static void refuse(Graph graph) {
        BitSet reachable = reachable(graph);
        int[] walkOf = new int[graph.size()];
        for (int first = reachable.nextSetBit(0); first >= 0; first = reachable.nextSetBit(first + 1)) {
            int node = first;
            while (walkOf[node] == 0 && passesOn(graph, node)) {
                walkOf[node] = first + 1;
                node = successor(graph, node);
            }
            if (walkOf[node] == first + 1) {
                throw new InputException(
                        graph.node(node).describe(),
                        "expected a way to an end event, but found a loop with no exit: " + loop(graph, node));
            }
        }
    }

    private static boolean passesOn(Graph graph, int node) {
        boolean waitsForOthers = graph.isJoin(node) && graph.node(node).kind() == NodeKind.PARALLEL_GATEWAY;
        return graph.outputs(node).length == 1 && !graph.isEnd(node) && !waitsForOthers;
    }

    private static int successor(Graph graph, int node) {
        return graph.target(graph.outputs(node)[0]);
    }

    private static String loop(Graph graph, int first) {
        List<String> names = new ArrayList<>();
        int node = first;
        do {
            names.add(graph.node(node).describe());
            node = successor(graph, node);
        } while (node != first && names.size() < NAMED);
        return String.join(", ", names) + (node == first ? "" : " and more");
    }

    private static BitSet reachable(Graph graph) {
        BitSet seen = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        Arrays.stream(graph.nodesOf(NodeKind.START)).forEach(open::push);
        while (!open.isEmpty()) {
            int node = open.pop();
            if (!seen.get(node)) {
                seen.set(node);
                Arrays.stream(graph.outputs(node)).map(graph::target).forEach(open::push);
            }
        }
        return seen;
    }
}
