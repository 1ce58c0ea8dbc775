package io.batchfront.format.process;

import io.batchfront.model.Activity;
import io.batchfront.model.Branch;
import io.batchfront.model.Distribution;
import io.batchfront.model.Flow;
import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import io.batchfront.model.ProcessGraph;
import io.batchfront.model.attribute.AttributeTest;
import io.batchfront.model.attribute.Attributes;
import io.batchfront.model.attribute.CaseFilter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns steps into a graph. Every flow but those of a {@code backTo} leads to a later node. */
final class FlowBuilder {
    /** A flow that has left its source, and has no target yet. */
    private record OpenFlow(String id, String source) {}

    final List<Node> nodes = new ArrayList<>();
    final List<Flow> flows = new ArrayList<>();
    final Map<String, List<Branch>> branches = new LinkedHashMap<>();
    final Map<String, ProcessStep.Work> work = new LinkedHashMap<>();
    final Map<String, Distribution> delays = new LinkedHashMap<>();

    /** By gateway: the cases that take its first branch. */
    final Map<String, CaseFilter> filters = new HashMap<>();

    /** By flow: the step that sends cases back along it. */
    final Map<String, ProcessStep> returns = new LinkedHashMap<>();

    /** By flow: the choice that has no branch for the cases on it. */
    final Map<String, ProcessStep> gaps = new LinkedHashMap<>();

    private final Attributes attributes;
    private final Set<String> targets;
    private final Map<String, String> entries = new HashMap<>();
    private final ElementIds ids = new ElementIds();

    FlowBuilder(List<ProcessStep> steps, Set<String> targets, Attributes attributes) {
        this.targets = targets;
        this.attributes = attributes;
        String start = add(ids.of("start", ""), "", NodeKind.START, List.of());
        add(ids.of("end", ""), "", NodeKind.END, merged(sequence(steps, List.of(leave(start)))));
    }

    ProcessGraph graph() {
        return new ProcessGraph(nodes, flows);
    }

    private List<OpenFlow> sequence(List<ProcessStep> steps, List<OpenFlow> inputs) {
        List<OpenFlow> open = inputs;
        for (ProcessStep step : steps) {
            List<OpenFlow> skipping = new ArrayList<>();
            CaseFilter when = step.takers().when();
            if (when != null) {
                open = takeFirst(test(when, open), skipping);
            }
            double share = step.takers().share();
            if (share < 1) {
                String label = Amounts.percent(share) + (step.doing() instanceof ProcessStep.BackTo ? " go back" : "");
                open = takeFirst(draw(step.name(), label, List.of(share, 1 - share), open), skipping);
            }
            if (targets.contains(step.name())) {
                String entry = add(ids.of("again", step.name()), "", NodeKind.EXCLUSIVE_GATEWAY, open);
                entries.put(step.name(), entry);
                open = List.of(leave(entry));
            }
            open = Stream.concat(perform(step, open).stream(), skipping.stream())
                    .toList();
        }
        return open;
    }

    private static List<OpenFlow> takeFirst(List<OpenFlow> two, List<OpenFlow> others) {
        others.add(two.get(1));
        return List.of(two.get(0));
    }

    private List<OpenFlow> perform(ProcessStep step, List<OpenFlow> inputs) {
        ProcessStep.Doing doing = step.doing();
        if (doing instanceof ProcessStep.Work activity) {
            String task = add(ids.of("task", step.name()), step.name(), NodeKind.TASK, merged(inputs));
            work.put(task, activity);
            return List.of(leave(task));
        }
        if (doing instanceof ProcessStep.Delay delay) {
            String label = step.name().isEmpty()
                    ? Activity.tidy(step.place().get("wait").node().asText())
                    : step.name();
            String event = add(ids.of("wait", step.name()), label, NodeKind.CATCH_EVENT, merged(inputs));
            delays.put(event, delay.takes());
            return List.of(leave(event));
        }
        if (doing instanceof ProcessStep.Either either) {
            return choose(step, either, inputs);
        }
        if (doing instanceof ProcessStep.Together together) {
            String split = add(ids.of("together", step.name()), step.name(), NodeKind.PARALLEL_GATEWAY, merged(inputs));
            List<OpenFlow> ends = new ArrayList<>();
            together.branches().forEach(branch -> ends.addAll(merged(sequence(branch, List.of(leave(split))))));
            return List.of(leave(add(ids.of("join", step.name()), "", NodeKind.PARALLEL_GATEWAY, ends)));
        }
        String entry = entries.get(((ProcessStep.BackTo) doing).target());
        if (entry == null) {
            // The target was left out for a fault of its own.
            return inputs;
        }
        inputs.forEach(flow -> returns.put(flow.id(), step));
        connect(inputs, entry);
        return List.of();
    }

    private List<OpenFlow> choose(ProcessStep step, ProcessStep.Either either, List<OpenFlow> inputs) {
        List<OpenFlow> ends = new ArrayList<>();
        List<OpenFlow> rest = inputs;
        boolean sound = true;
        for (ProcessStep.Way way : either.filtered()) {
            CaseFilter when = way.takers().when();
            sound &= when != null;
            List<OpenFlow> outputs = when == null ? draw("", "", List.of(0.5, 0.5), rest) : test(when, rest);
            ends.addAll(sequence(way.steps(), outputs.subList(0, 1)));
            rest = outputs.subList(1, 2);
        }
        List<ProcessStep.Way> drawn = either.drawn();
        if (drawn.isEmpty()) {
            if (sound) {
                gaps.put(rest.get(0).id(), step);
            }
            ends.addAll(rest);
        } else if (drawn.size() == 1) {
            ends.addAll(sequence(drawn.get(0).steps(), rest));
        } else {
            List<OpenFlow> outputs = draw(
                    step.name(),
                    step.name(),
                    drawn.stream().map(way -> way.takers().share()).toList(),
                    rest);
            for (int i = 0; i < drawn.size(); i++) {
                ends.addAll(sequence(drawn.get(i).steps(), outputs.subList(i, i + 1)));
            }
        }
        return ends;
    }

    private List<OpenFlow> draw(String name, String label, List<Double> shares, List<OpenFlow> inputs) {
        String gateway = add(ids.of("share", name), label, NodeKind.EXCLUSIVE_GATEWAY, merged(inputs));
        List<OpenFlow> outputs = shares.stream().map(share -> leave(gateway)).toList();
        branches.put(
                gateway,
                IntStream.range(0, shares.size())
                        .mapToObj(i -> new Branch(outputs.get(i).id(), shares.get(i)))
                        .toList());
        return outputs;
    }

    /** The flows of the cases that match, and of the others. */
    private List<OpenFlow> test(CaseFilter filter, List<OpenFlow> inputs) {
        List<OpenFlow> input = merged(inputs);
        String gateway = ids.of("when", filter.words());
        OpenFlow matching = leave(gateway);
        OpenFlow others = leave(gateway);
        nodes.add(new Node(gateway, filter.words(), NodeKind.EXCLUSIVE_GATEWAY, others.id()));
        connect(input, gateway);
        List<CaseKind> kinds = CaseKind.all(attributes, filter.values().keySet()).stream()
                .filter(kind -> kind.matches(filter))
                .toList();
        double share = Math.min(1, kinds.stream().mapToDouble(CaseKind::share).sum());
        AttributeTest condition =
                new AttributeTest(kinds.stream().map(CaseKind::clauses).toList());
        branches.put(gateway, List.of(new Branch(matching.id(), share, condition), new Branch(others.id(), 1 - share)));
        filters.put(gateway, filter);
        return List.of(matching, others);
    }

    /** Other tools expect a gateway wherever paths meet. */
    private List<OpenFlow> merged(List<OpenFlow> open) {
        return open.size() <= 1 ? open : List.of(leave(add(ids.of("merge", ""), "", NodeKind.EXCLUSIVE_GATEWAY, open)));
    }

    private String add(String id, String label, NodeKind kind, List<OpenFlow> inputs) {
        nodes.add(new Node(id, label, kind));
        connect(inputs, id);
        return id;
    }

    private OpenFlow leave(String source) {
        return new OpenFlow(ids.unique("from_" + source), source);
    }

    private void connect(List<OpenFlow> open, String target) {
        open.forEach(flow -> flows.add(new Flow(flow.id(), flow.source(), target)));
    }
}
