package io.batchfront.simulation.flow;

import io.batchfront.model.InputException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * BPMN's rule for an inclusive join: it fires when no token can reach an empty input without also being able to reach a
 * marked one. A case keeps the places of such tokens as a bit mask, so that the test is one {@code &} per word.
 */
final class InclusiveJoin {
    private final Step firstInput;
    private final int number;
    private final int words;

    /** By input, the places from which a token can reach it; and those from which it can reach any. */
    private final long[][] reaching;

    private final long[] reachingAny;

    /** {@code nodeOfPlace} gives the node at which each place's tokens rest. */
    InclusiveJoin(Graph graph, Step firstInput, int[] nodeOfPlace) {
        this.firstInput = firstInput;
        number = firstInput.operand;
        words = Tokens.words(nodeOfPlace.length);
        int[] flows = graph.inputs(firstInput.node);
        if (flows.length > Long.SIZE) {
            throw new InputException(
                    graph.node(firstInput.node).describe(),
                    "expected at most " + Long.SIZE + " flows into an inclusive gateway, but found " + flows.length);
        }
        reaching = new long[flows.length][words];
        reachingAny = new long[words];
        for (int input = 0; input < flows.length; input++) {
            BitSet nodes = upstream(graph, graph.source(flows[input]), firstInput.node);
            for (int place = 0; place < nodeOfPlace.length; place++) {
                if (nodes.get(nodeOfPlace[place])) {
                    reaching[input][place >>> 6] |= 1L << place;
                    reachingAny[place >>> 6] |= 1L << place;
                }
            }
        }
    }

    /** A token comes to rest at one of the inputs. */
    void receive(Tokens tokens, int place) {
        tokens.atJoins++;
        tokens.occupy(place);
        tokens.waitingJoins[number >>> 6] |= 1L << number;
        mark(tokens, place - firstInput.place);
    }

    boolean canFire(Tokens tokens) {
        long blocking = 0;
        for (int word = 0; word < words; word++) {
            blocking |= tokens.occupied[word] & tokens.awaited[number * words + word];
        }
        return blocking == 0;
    }

    /** Takes one token from each marked input, and returns the step behind the join. */
    Step fire(Tokens tokens) {
        long marked = tokens.markedInputs[number];
        tokens.atJoins -= Long.bitCount(marked);
        tokens.markedInputs[number] = 0;
        for (long bits = marked; bits != 0; bits &= bits - 1) {
            int input = Long.numberOfTrailingZeros(bits);
            if (tokens.vacate(firstInput.place + input) > 0) {
                mark(tokens, input);
            }
        }
        if (tokens.markedInputs[number] == 0) {
            tokens.waitingJoins[number >>> 6] &= ~(1L << number);
        }
        return firstInput.next[0];
    }

    private void mark(Tokens tokens, int input) {
        // All ones for the first marked input, with which the mask begins anew.
        long first = -(long) (Long.numberOfTrailingZeros(tokens.markedInputs[number]) >> 6);
        tokens.markedInputs[number] |= 1L << input;
        for (int word = 0; word < words; word++) {
            int at = number * words + word;
            tokens.awaited[at] = (tokens.awaited[at] | first) & reachingAny[word] & ~reaching[input][word];
        }
    }

    /** The nodes from which {@code from} can be reached without passing the join. */
    private static BitSet upstream(Graph graph, int from, int join) {
        BitSet seen = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(from));
        while (!open.isEmpty()) {
            int node = open.pop();
            if (node != join && !seen.get(node)) {
                seen.set(node);
                Arrays.stream(graph.inputs(node)).map(graph::source).forEach(open::push);
            }
        }
        return seen;
    }
}
