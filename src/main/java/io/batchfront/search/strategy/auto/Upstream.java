package io.batchfront.search.strategy.auto;

import io.batchfront.model.Activity;
import io.batchfront.model.Flow;
import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import io.batchfront.model.ProcessGraph;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The order in which a case can first meet the activities. */
final class Upstream {

    private Upstream() {}

    /** Activity indices, the nearest to a start event first. */
    static List<Integer> order(ProcessGraph graph) {
        Map<String, List<Flow>> outgoing = graph.flows().stream().collect(Collectors.groupingBy(Flow::source));
        Map<String, Integer> ranks = new HashMap<>();
        Deque<String> reached = graph.nodes().stream()
                .filter(node -> node.kind() == NodeKind.START)
                .map(Node::id)
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!reached.isEmpty()) {
            String node = reached.remove();
            if (ranks.putIfAbsent(node, ranks.size()) == null) {
                outgoing.getOrDefault(node, List.of()).forEach(flow -> reached.add(flow.target()));
            }
        }
        return graph.activities().stream()
                .sorted(Comparator.comparingInt(activity -> ranks.getOrDefault(activity.id(), Integer.MAX_VALUE)))
                .map(Activity::index)
                .toList();
    }
}
