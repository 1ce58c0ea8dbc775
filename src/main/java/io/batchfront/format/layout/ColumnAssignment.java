package io.batchfront.format.layout;

import io.batchfront.model.NodeKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the routes that close loops, and puts every vertex to the right of all that lead to it by the others. */
final class ColumnAssignment {
    private record Visit(Vertex vertex, Iterator<Route> left) {}

    private ColumnAssignment() {}

    /** Returns the vertices with every one before those that it leads forward to. */
    static List<Vertex> assign(List<Vertex> vertices) {
        List<Vertex> order = finishingOrder(vertices);
        for (Vertex vertex : order) {
            int ahead = vertex.outgoing.stream()
                    .filter(route -> !route.back)
                    .mapToInt(route -> route.to.tasksAhead)
                    .max()
                    .orElse(0);
            vertex.tasksAhead = ahead + (vertex.node.kind() == NodeKind.TASK ? 1 : 0);
        }
        Collections.reverse(order);
        for (Vertex vertex : order) {
            Stream.concat(
                            vertex.outgoing.stream().filter(route -> !route.back),
                            vertex.incoming.stream().filter(route -> route.back))
                    .filter(route -> !route.isSelfLoop())
                    .forEach(route -> route.right().column =
                            Math.max(route.right().column, vertex.column + (route.event == null ? 1 : 2)));
        }
        return order;
    }

    /** Depth first, without recursion: a process may be thousands of nodes long. */
    private static List<Vertex> finishingOrder(List<Vertex> vertices) {
        List<Vertex> finished = new ArrayList<>();
        Set<Vertex> seen = new HashSet<>();
        Set<Vertex> open = new HashSet<>();
        Deque<Visit> path = new ArrayDeque<>();
        Consumer<Vertex> enter = vertex -> {
            if (seen.add(vertex)) {
                open.add(vertex);
                path.push(new Visit(vertex, vertex.outgoing.iterator()));
            }
        };
        for (Vertex root : vertices.stream()
                .sorted(Comparator.comparing(vertex -> !vertex.incoming.isEmpty()))
                .toList()) {
            enter.accept(root);
            while (!path.isEmpty()) {
                Visit visit = path.element();
                if (visit.left().hasNext()) {
                    Route route = visit.left().next();
                    route.back = open.contains(route.to);
                    enter.accept(route.to);
                } else {
                    open.remove(path.pop().vertex());
                    finished.add(visit.vertex());
                }
            }
        }
        return finished;
    }
}
