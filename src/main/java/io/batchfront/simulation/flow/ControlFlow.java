package io.batchfront.simulation.flow;

import io.batchfront.model.InputException;
import io.batchfront.model.NodeKind;
import io.batchfront.model.SimulationModel;
import io.batchfront.simulation.attribute.AttributeRules;
import io.batchfront.simulation.flow.Step.Kind;
import io.batchfront.simulation.random.Samplers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;

/** A process compiled into steps. It does not change afterwards, so all runs share it. */
public final class ControlFlow {
    final Graph graph;
    final Step[] steps;
    final Step[] starts;
    final InclusiveJoin[] inclusiveJoins;
    /** Places come first in a marking: the inputs of joins, then, if there are inclusive ones, tasks and delays. */
    final int[] nodeOfPlace;

    final int joinPlaces;
    final int markingSize;
    final int executionLimit;

    public ControlFlow(SimulationModel model, AttributeRules attributes, Samplers samplers) {
        graph = new Graph(model.graph());
        if (graph.nodesOf(NodeKind.START).length == 0) {
            throw new InputException("process", "expected a start event, but found none");
        }
        EndlessLoops.refuse(graph);
        StepLinker linker = new StepLinker(graph, model, attributes, samplers);
        steps = linker.steps().toArray(Step[]::new);
        starts = Arrays.stream(graph.nodesOf(NodeKind.START))
                .mapToObj(linker::leaving)
                .toArray(Step[]::new);
        executionLimit = model.gatewayExecutionLimit();

        List<Step> places = new ArrayList<>(ofKind(Kind.PARALLEL_JOIN, Kind.INCLUSIVE_JOIN));
        joinPlaces = places.size();
        if (!ofKind(Kind.INCLUSIVE_JOIN).isEmpty()) {
            places.addAll(ofKind(Kind.TASK, Kind.DELAY));
        }
        nodeOfPlace = places.stream().mapToInt(step -> step.node).toArray();
        List<InclusiveJoin> inclusive = new ArrayList<>();
        int counters = places.size();
        for (int place = 0; place < places.size(); place++) {
            Step step = places.get(place);
            step.place = place;
            if (place > 0 && nodeOfPlace[place - 1] == step.node) {
                Step sibling = places.get(place - 1);
                step.firstInput = sibling.firstInput;
                step.counter = sibling.counter;
                step.operand = sibling.operand;
            } else if (step.kind == Kind.PARALLEL_JOIN) {
                step.firstInput = place;
                step.counter = counters++;
                step.operand = graph.inputs(step.node).length;
            } else if (step.kind == Kind.INCLUSIVE_JOIN) {
                step.firstInput = place;
                step.operand = inclusive.size();
                inclusive.add(new InclusiveJoin(graph, step, nodeOfPlace));
            }
        }
        for (Step step : ofKind(
                Kind.TASK, Kind.DELAY, Kind.EXCLUSIVE_SPLIT, Kind.PARALLEL_SPLIT, Kind.INCLUSIVE_SPLIT, Kind.RACE)) {
            step.counter = counters++;
        }
        inclusiveJoins = inclusive.toArray(InclusiveJoin[]::new);
        markingSize = counters;
    }

    public Tokens newTokens(int slot) {
        return new Tokens(slot, this);
    }

    /** Names, by their index among the nodes, the joins at which an ended case left tokens. */
    public void forEachBlockedJoin(Tokens tokens, IntConsumer node) {
        int reported = Step.NONE;
        for (int place = 0; tokens.atJoins > 0 && place < joinPlaces; place++) {
            if (tokens.marking[place] > 0 && nodeOfPlace[place] != reported) {
                reported = nodeOfPlace[place];
                node.accept(reported);
            }
        }
    }

    /** The index of the split at which the execution limit stopped one of the case's tokens. */
    public OptionalInt exhaustedSplit(Tokens tokens) {
        return tokens.stoppedAt == Step.NONE ? OptionalInt.empty() : OptionalInt.of(tokens.stoppedAt);
    }

    private List<Step> ofKind(Kind... kinds) {
        List<Kind> wanted = List.of(kinds);
        return Arrays.stream(steps).filter(step -> wanted.contains(step.kind)).toList();
    }
}
