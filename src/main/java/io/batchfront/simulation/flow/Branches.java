package io.batchfront.simulation.flow;

import io.batchfront.model.Branch;
import io.batchfront.simulation.attribute.AttributeRules;
import io.batchfront.simulation.attribute.Guard;
import io.batchfront.simulation.attribute.Scope;
import io.batchfront.simulation.random.RandomKey;
import io.batchfront.simulation.random.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides which outputs of an exclusive or inclusive split a token takes. */
final class Branches {
    private final double[] probabilities;
    private final Weights weights;
    private final @Nullable Guard[] guards;
    private final boolean guarded;
    private final int defaultOutput;

    Branches(Graph graph, int node, @Nullable List<Branch> given, AttributeRules attributes) {
        List<String> flows =
                Arrays.stream(graph.outputs(node)).mapToObj(graph::flowId).toList();
        probabilities = new double[flows.size()];
        guards = new Guard[flows.size()];
        if (given == null) {
            Arrays.fill(probabilities, 1.0 / flows.size());
        } else {
            for (Branch branch : given) {
                int output = flows.indexOf(branch.flowId());
                if (output >= 0) {
                    probabilities[output] = branch.probability();
                    guards[output] = branch.condition() == null ? null : attributes.guard(branch.condition());
                }
            }
        }
        weights = new Weights(probabilities);
        guarded = Arrays.stream(guards).anyMatch(Objects::nonNull);
        defaultOutput = guarded ? flows.indexOf(graph.node(node).defaultFlow()) : Step.NONE;
    }

    /** The output of an exclusive split; {@code scratch} has room for all outputs. */
    int one(long randomKey, Scope scope, int[] scratch) {
        if (!guarded) {
            return weights.pick(randomKey);
        }
        int open = byRules(scope, scratch);
        return open == 0 ? weights.pick(randomKey) : amongOpen(randomKey, scratch, open);
    }

    /** Writes the outputs of an inclusive split into {@code taken}, in document order, and returns their number. */
    int some(long randomKey, Scope scope, int[] taken) {
        int count = guarded ? byRules(scope, taken) : 0;
        if (count > 0) {
            return count;
        }
        for (int output = 0; output < probabilities.length; output++) {
            taken[count] = output;
            count += RandomKey.uniform(RandomKey.of(randomKey, output)) < probabilities[output] ? 1 : 0;
        }
        if (count == 0) {
            taken[count++] = weights.pick(randomKey);
        }
        return count;
    }

    /** The outputs whose rules hold, or else the default flow, if there is one. */
    private int byRules(Scope scope, int[] open) {
        int count = 0;
        for (int output = 0; output < guards.length; output++) {
            Guard guard = guards[output];
            if (guard != null && guard.holds(scope)) {
                open[count++] = output;
            }
        }
        if (count == 0 && defaultOutput >= 0) {
            open[count++] = defaultOutput;
        }
        return count;
    }

    private int amongOpen(long randomKey, int[] open, int count) {
        double total = 0;
        for (int i = 0; i < count; i++) {
            total += probabilities[open[i]];
        }
        if (total <= 0) {
            return open[RandomKey.below(randomKey, count)];
        }
        double rest = RandomKey.uniform(randomKey) * total;
        for (int i = 0; i < count - 1; i++) {
            rest -= probabilities[open[i]];
            if (rest < 0) {
                return open[i];
            }
        }
        return open[count - 1];
    }
}
