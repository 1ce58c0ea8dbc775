package io.batchfront.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The control flow, with sub-processes flattened. Both lists are in document order. */
public record ProcessGraph(List<Node> nodes, List<Flow> flows) {

    public ProcessGraph {
        nodes = List.copyOf(nodes);
        flows = List.copyOf(flows);
    }

    public List<Activity> activities() {
        List<Node> tasks =
                nodes.stream().filter(node -> node.kind() == NodeKind.TASK).toList();
        Map<String, Long> uses =
                tasks.stream().collect(Collectors.groupingBy(ProcessGraph::name, Collectors.counting()));
        List<Activity> activities = new ArrayList<>();
        for (Node task : tasks) {
            String name = name(task);
            boolean shared = uses.getOrDefault(name, 0L) > 1;
            activities.add(new Activity(activities.size(), task.id(), shared ? name + " (" + task.id() + ")" : name));
        }
        return List.copyOf(activities);
    }

    private static String name(Node task) {
        String label = Activity.tidy(task.label());
        return label.isEmpty() ? task.id() : label;
    }
}
