package io.batchfront.format.process;

import io.batchfront.model.Branch;
import io.batchfront.model.Flow;
import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.attribute.CaseFilter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How often a case passes each node, on average. Following the cases also finds loops without an end, and choices with a gap. */
final class Visits {
    /** The simulator stops a case that has passed a split this often. */
    private static final int MOST_ROUNDS = SimulationModel.DEFAULT_GATEWAY_EXECUTION_LIMIT;

    private static final double NEGLIGIBLE = 1e-9;
    private static final double STILL_LOOPING = 1e-3;

    private final FlowBuilder built;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final List<Flow> flows;
    private final int[] sources;
    private final int[] targets;
    private final double[] visits;
    private final Set<String> reported = new HashSet<>();

    private Visits(FlowBuilder built) {
        this.built = built;
        built.nodes.forEach(node -> indexes.put(node.id(), indexes.size()));
        flows = built.flows.stream()
                .sorted(Comparator.comparingInt(flow -> index(flow.source())))
                .toList();
        sources = flows.stream().mapToInt(flow -> index(flow.source())).toArray();
        targets = flows.stream().mapToInt(flow -> index(flow.target())).toArray();
        visits = new double[built.nodes.size()];
    }

    /** By task. Faults are reported at their steps. */
    static Map<String, Double> of(FlowBuilder built, List<CaseKind> kinds) {
        Visits all = new Visits(built);
        double[] weights = all.weights();
        for (CaseKind kind : kinds) {
            if (kind.share() > 0 && !all.follow(kind, all.forKind(kind, weights))) {
                break;
            }
        }
        return built.work.keySet().stream()
                .collect(Collectors.toMap(task -> task, task -> all.visits[all.index(task)]));
    }

    /** By flow: the share of its source's cases that it carries. The inputs of a parallel join carry one case between them. */
    private double[] weights() {
        Map<String, Double> drawn = built.branches.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.toMap(Branch::flowId, Branch::probability));
        int[] inputs = new int[visits.length];
        Arrays.stream(targets).forEach(target -> inputs[target]++);
        return IntStream.range(0, flows.size())
                .mapToDouble(flow -> drawn.getOrDefault(flows.get(flow).id(), 1.0)
                        / (built.nodes.get(targets[flow]).kind() == NodeKind.PARALLEL_GATEWAY
                                ? inputs[targets[flow]]
                                : 1))
                .toArray();
    }

    private double[] forKind(CaseKind kind, double[] weights) {
        double[] own = weights.clone();
        for (int flow = 0; flow < own.length; flow++) {
            Node source = built.nodes.get(sources[flow]);
            CaseFilter filter = built.filters.get(source.id());
            if (filter != null) {
                own[flow] = kind.matches(filter) == flows.get(flow).id().equals(source.defaultFlow()) ? 0 : 1;
            }
        }
        return own;
    }

    /** In each round the cases run forward, and those that are sent back start the next. False if they never end. */
    private boolean follow(CaseKind kind, double[] weights) {
        double[] cases = new double[visits.length];
        double[] carried = new double[weights.length];
        boolean[] used = new boolean[weights.length];
        cases[0] = 1;
        double returning = 1;
        for (int round = 0; round < MOST_ROUNDS && returning > NEGLIGIBLE; round++) {
            double[] next = new double[visits.length];
            for (int flow = 0; flow < weights.length; flow++) {
                carried[flow] = cases[sources[flow]] * weights[flow];
                used[flow] |= carried[flow] > 0;
                (targets[flow] > sources[flow] ? cases : next)[targets[flow]] += carried[flow];
            }
            for (int node = 0; node < visits.length; node++) {
                visits[node] += kind.share() * cases[node];
            }
            returning = Arrays.stream(next).sum();
            cases = next;
        }
        for (int flow = 0; flow < weights.length; flow++) {
            String id = flows.get(flow).id();
            if (used[flow]) {
                report(
                        built.gaps.get(id),
                        "either",
                        "expected a branch for every case, but none takes " + kind.words()
                                + "; a last branch without share or when takes the rest");
            }
            if (carried[flow] > STILL_LOOPING) {
                report(
                        built.returns.get(id),
                        "backTo",
                        "expected rework that ends, but " + kind.words()
                                + " go back again and again and never end; give backTo a share below 99%");
            }
        }
        return returning <= STILL_LOOPING;
    }

    private void report(@Nullable ProcessStep step, String key, String cause) {
        if (step != null && reported.add(step.place().path())) {
            step.place().get(key).fail(cause);
        }
    }

    private int index(String node) {
        return Objects.requireNonNull(indexes.get(node));
    }
}
