package io.batchfront.simulation.flow;

import io.batchfront.model.InputException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** BPMN's rule for an inclusive join, with a bit mask per place of the inputs that a token there can reach. */
final class InclusiveJoin {
    final Step firstInput;

    private final int inputs;
    private final long[] reach;

    /** {@code nodeOfPlace} gives the node at which each place's tokens rest. */
    InclusiveJoin(Graph graph, Step firstInput, int[] nodeOfPlace) {
        this.firstInput = firstInput;
        int[] flows = graph.inputs(firstInput.node);
        inputs = flows.length;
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

    /** The marked inputs if the join can fire, else 0. */
    long inputsToTake(Tokens tokens) {
        long marked = 0;
        for (int input = 0; input < inputs; input++) {
            marked |= (long) Integer.signum(tokens.marking[firstInput.place + input]) << input;
        }
        for (int word = 0; word < tokens.occupied.length; word++) {
            for (long bits = tokens.occupied[word]; bits != 0; bits &= bits - 1) {
                long reachable = reach[word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
                if (reachable != 0 && (reachable & marked) == 0) {
                    return 0;
                }
            }
        }
        return marked;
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
