package io.batchfront.simulation.flow;

import io.batchfront.model.InputException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** BPMN's rule for an inclusive join, with a bit mask per place of the inputs that a token there can reach. */
final class InclusiveJoin {
    final Step firstInput;

    private final long[] reach;

    /** {@code nodeOfPlace} gives the node at which each place's tokens rest. */
    InclusiveJoin(Graph graph, Step firstInput, int[] nodeOfPlace) {
        this.firstInput = firstInput;
        int[] flows = graph.inputs(firstInput.node);
        int inputs = flows.length;
        if (inputs > Long.SIZE) {
            throw new InputException(
                    graph.node(firstInput.node).describe(),
                    "expected at most " + Long.SIZE + " flows into an inclusive gateway, but found " + inputs);
        }
        long[] fromNode = new long[graph.size()];
        for (int input = 0; input < inputs; input++) {
            markBackwards(graph, graph.source(flows[input]), firstInput.node, 1L << input, fromNode);
        }
        reach = Arrays.stream(nodeOfPlace).mapToLong(node -> fromNode[node]).toArray();
    }

    /** Whether no token can reach an empty input without also being able to reach a marked one. */
    boolean canFire(long marked, long[] occupied) {
        long blocking = 0;
        for (int word = 0; word < occupied.length; word++) {
            for (long bits = occupied[word]; bits != 0; bits &= bits - 1) {
                long reachable = reach[word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
                // All of the mask where it meets no marked input, without a branch that is hard to predict.
                blocking |= reachable & ((Long.bitCount(reachable & marked) - 1) >> 31);
            }
        }
        return blocking == 0;
    }

    private static void markBackwards(Graph graph, int from, int join, long bit, long[] fromNode) {
        Deque<Integer> open = new ArrayDeque<>(List.of(from));
        while (!open.isEmpty()) {
            int node = open.pop();
            if (node != join && (fromNode[node] & bit) == 0) {
                fromNode[node] |= bit;
                Arrays.stream(graph.inputs(node)).map(graph::source).forEach(open::push);
            }
        }
    }
}
