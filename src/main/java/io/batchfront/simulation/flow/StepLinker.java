package io.batchfront.simulation.flow;

import io.batchfront.model.Distribution;
import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import io.batchfront.model.SimulationModel;
import io.batchfront.simulation.attribute.AttributeRules;
import io.batchfront.simulation.flow.Step.Kind;
import io.batchfront.simulation.random.RandomKey;
import io.batchfront.simulation.random.Samplers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the steps of each node and links them along the flows. A node may have a join, a wait and a split. */
final class StepLinker {
    private static final Distribution NO_DELAY = new Distribution.Fixed(0);

    private final Graph graph;
    private final List<Step> steps = new ArrayList<>();
    private final Step end;
    private final @Nullable Step[] joinInputOfFlow;
    private final @Nullable Step[] waitOfNode;
    private final @Nullable Step[] splitOfNode;

    StepLinker(Graph graph, SimulationModel model, AttributeRules attributes, Samplers samplers) {
        this.graph = graph;
        joinInputOfFlow = new Step[graph.flows()];
        waitOfNode = new Step[graph.size()];
        splitOfNode = new Step[graph.size()];
        end = new Step(0, Kind.END, Step.NONE, 0);
        steps.add(end);
        int activities = 0;
        for (int node = 0; node < graph.size(); node++) {
            Node element = graph.node(node);
            if (graph.isJoin(node)) {
                for (int flow : graph.inputs(node)) {
                    joinInputOfFlow[flow] = add(
                            element.kind() == NodeKind.PARALLEL_GATEWAY ? Kind.PARALLEL_JOIN : Kind.INCLUSIVE_JOIN,
                            node,
                            "join");
                }
            } else if (element.kind() == NodeKind.TASK) {
                Step task = add(Kind.TASK, node, "task");
                task.operand = activities++;
                waitOfNode[node] = task;
            } else if (element.kind() == NodeKind.CATCH_EVENT) {
                Step delay = add(Kind.DELAY, node, "delay");
                delay.delay = samplers.of(model.delays().getOrDefault(element.id(), NO_DELAY));
                waitOfNode[node] = delay;
            } else if (graph.isEnd(node)) {
                waitOfNode[node] = element.kind() == NodeKind.END ? end : add(Kind.TERMINATE, node, "end");
            }
            if (graph.outputs(node).length > 1) {
                Step split = add(splitKind(element.kind()), node, "split");
                split.branches = new Branches(graph, node, model.branches().get(element.id()), attributes);
                splitOfNode[node] = split;
            }
        }
        steps.subList(1, steps.size()).forEach(this::link);
    }

    List<Step> steps() {
        return steps;
    }

    /** The step that a token takes when it leaves this node. */
    Step leaving(int first) {
        int node = first;
        // The bound only ends loops of merges that no token can reach.
        for (int passed = 0; passed <= graph.size() && graph.outputs(node).length > 0; passed++) {
            int flow = graph.outputs(node)[0];
            Step step = splitOfNode[node] != null ? splitOfNode[node] : stepAtEndOf(flow);
            if (step != null) {
                return step;
            }
            node = graph.target(flow);
        }
        return end;
    }

    private void link(Step step) {
        step.next = step.branches == null
                ? new Step[] {leaving(step.node)}
                : Arrays.stream(graph.outputs(step.node)).mapToObj(this::along).toArray(Step[]::new);
    }

    private Step along(int flow) {
        Step step = stepAtEndOf(flow);
        return step != null ? step : leaving(graph.target(flow));
    }

    private @Nullable Step stepAtEndOf(int flow) {
        return joinInputOfFlow[flow] != null ? joinInputOfFlow[flow] : waitOfNode[graph.target(flow)];
    }

    private Step add(Kind kind, int node, String role) {
        Step step = new Step(
                steps.size(),
                kind,
                node,
                RandomKey.keyOf(role + " " + graph.node(node).id()));
        steps.add(step);
        return step;
    }

    private static Kind splitKind(NodeKind kind) {
        return switch (kind) {
            case EXCLUSIVE_GATEWAY -> Kind.EXCLUSIVE_SPLIT;
            case INCLUSIVE_GATEWAY -> Kind.INCLUSIVE_SPLIT;
            case EVENT_BASED_GATEWAY -> Kind.RACE;
            default -> Kind.PARALLEL_SPLIT;
        };
    }
}
