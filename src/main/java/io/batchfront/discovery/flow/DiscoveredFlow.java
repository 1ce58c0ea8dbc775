package io.batchfront.discovery.flow;

import io.batchfront.model.Branch;
import io.batchfront.model.Distribution;
import io.batchfront.model.Flow;
import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import io.batchfront.model.ProcessGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A structure with its routing and timers, as the nodes, flows and probabilities of a model. */
public final class DiscoveredFlow {
    private final List<Node> nodes = new ArrayList<>();
    private final List<Flow> flows = new ArrayList<>();
    private final Map<String, List<Branch>> branches = new LinkedHashMap<>();
    private final Map<String, Distribution> delays = new LinkedHashMap<>();

    /** By point: the node at which its links arrive, and the one from which they leave. */
    private final String[] inlet;

    private final String[] outlet;

    public DiscoveredFlow(
            List<String> activities, Structure structure, Routing routing, Map<Link, Distribution> timers) {
        inlet = new String[structure.points()];
        outlet = new String[structure.points()];
        outlet[structure.root().entry()] = add("start", "", NodeKind.START);
        for (int activity = 0; activity < activities.size(); activity++) {
            inlet[activity] = add(taskId(activity), activities.get(activity), NodeKind.TASK);
            outlet[activity] = inlet[activity];
        }
        inlet[structure.root().exit()] = add("end", "", NodeKind.END);
        structure.root().nested().flatMap(region -> region.blocks().stream()).forEach(this::addBlock);
        addChoices(routing.probabilities().keySet());
        routing.probabilities().forEach((link, probability) -> addLink(link, probability, timers.get(link)));
    }

    /** Tasks are in the order of the log's activities, so both have the same indexes. */
    public static String taskId(int activity) {
        return "task_" + (activity + 1);
    }

    public ProcessGraph graph() {
        return new ProcessGraph(nodes, flows);
    }

    public Map<String, List<Branch>> branches() {
        return Collections.unmodifiableMap(branches);
    }

    public Map<String, Distribution> delays() {
        return Collections.unmodifiableMap(delays);
    }

    private void addBlock(Region.Block block) {
        inlet[block.point()] = add("fork_" + (block.point() + 1), "", NodeKind.PARALLEL_GATEWAY);
        outlet[block.point()] = add("join_" + (block.point() + 1), "", NodeKind.PARALLEL_GATEWAY);
        for (Region branch : block.branches()) {
            outlet[branch.entry()] = inlet[block.point()];
            inlet[branch.exit()] = outlet[block.point()];
        }
    }

    private void addChoices(Set<Link> links) {
        int[] incoming = new int[inlet.length];
        int[] outgoing = new int[inlet.length];
        for (Link link : links) {
            incoming[link.to()]++;
            outgoing[link.from()]++;
        }
        for (int point = 0; point < inlet.length; point++) {
            if (incoming[point] > 1) {
                String merge = add("merge_" + (point + 1), "", NodeKind.EXCLUSIVE_GATEWAY);
                connect(merge, inlet[point]);
                inlet[point] = merge;
            }
            if (outgoing[point] > 1) {
                String choice = add("choice_" + (point + 1), "", NodeKind.EXCLUSIVE_GATEWAY);
                connect(outlet[point], choice);
                outlet[point] = choice;
                branches.put(choice, new ArrayList<>());
            }
        }
    }

    private void addLink(Link link, double probability, @Nullable Distribution delay) {
        String target = inlet[link.to()];
        if (delay != null) {
            String timer = add("wait_" + (link.from() + 1) + "_" + (link.to() + 1), "", NodeKind.CATCH_EVENT);
            delays.put(timer, delay);
            connect(timer, target);
            target = timer;
        }
        String flow = connect(outlet[link.from()], target);
        List<Branch> choice = branches.get(outlet[link.from()]);
        if (choice != null) {
            choice.add(new Branch(flow, probability));
        }
    }

    private String add(String id, String label, NodeKind kind) {
        nodes.add(new Node(id, label, kind));
        return id;
    }

    private String connect(String source, String target) {
        String id = "flow_" + (flows.size() + 1);
        flows.add(new Flow(id, source, target));
        return id;
    }
}
