package io.batchfront.format.prosimos;

import io.batchfront.format.Findings;
import io.batchfront.format.ModelWarnings;
import io.batchfront.model.Branch;
import io.batchfront.model.Flow;
import io.batchfront.model.InputException;
import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import io.batchfront.model.attribute.AttributeTest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The probabilities of a gateway's outputs. */
final class Splits {
    /** What a file says about one output; without a probability, it shares what the others leave. */
    record Output(
            String flowId,
            @Nullable Double probability,
            @Nullable AttributeTest condition) {}

    /** How far off each probability may be when it was rounded to two decimals. */
    private static final double ROUNDING = 0.005;

    private static final double MOST_ROUNDING = 0.05;
    private static final double EXACT = 1e-9;
    private static final double NOTICEABLE = 1e-3;

    private Splits() {}

    /** One branch per outgoing flow, in document order. A flow that is not listed is never drawn. The error has no place. */
    static List<Branch> branches(Node gateway, List<Flow> outgoing, List<Output> outputs, Findings findings) {
        double stated = outputs.stream()
                .mapToDouble(output -> output.probability() == null ? 0 : output.probability())
                .sum();
        long open =
                outputs.stream().filter(output -> output.probability() == null).count();
        double share = open == 0 ? 0 : Math.max(0, 1 - stated) / open;
        Map<String, Branch> listed = new HashMap<>();
        for (Output output : outputs) {
            double probability = output.probability() == null ? share : Math.min(1, output.probability());
            listed.put(output.flowId(), new Branch(output.flowId(), probability, output.condition()));
        }
        List<Branch> branches = outgoing.stream()
                .map(flow -> listed.getOrDefault(flow.id(), new Branch(flow.id(), 0)))
                .toList();
        boolean guarded = branches.stream().anyMatch(branch -> branch.condition() != null);
        boolean exclusive = gateway.kind() == NodeKind.EXCLUSIVE_GATEWAY;
        if (exclusive) {
            checkSum(
                    gateway,
                    stated + share * open,
                    guarded ? Double.MAX_VALUE : Math.min(MOST_ROUNDING, ROUNDING * outputs.size()),
                    findings);
        }
        double sum = branches.stream().mapToDouble(Branch::probability).sum();
        if (sum == 0 && !guarded) {
            throw new InputException(
                    "",
                    "expected a flow of %s with a probability above 0, but found none".formatted(gateway.describe()));
        }
        if (sum > 0 && (!exclusive || Math.abs(sum - 1) <= EXACT)) {
            return branches;
        }
        return branches.stream()
                .map(branch -> new Branch(
                        branch.flowId(),
                        sum == 0 ? 1.0 / branches.size() : branch.probability() / sum,
                        branch.condition()))
                .toList();
    }

    private static void checkSum(Node gateway, double sum, double tolerance, Findings findings) {
        double shown = Math.round(sum * 1e6) / 1e6;
        if (Math.abs(sum - 1) > tolerance + EXACT) {
            throw new InputException(
                    "",
                    "expected the probabilities of %s to add up to 1, but found a sum of %s"
                            .formatted(gateway.describe(), shown));
        }
        if (Math.abs(sum - 1) > NOTICEABLE) {
            findings.warn(
                    ModelWarnings.SCALED_PROBABILITIES,
                    gateway.describe(),
                    "The probabilities of %s add up to %s, and are scaled to 1.".formatted(gateway.describe(), shown));
        }
    }
}
