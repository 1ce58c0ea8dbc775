package io.batchfront.format.layout;

import io.batchfront.model.Flow;
import io.batchfront.model.NodeKind;
import io.batchfront.model.ProcessGraph;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where a process's nodes and flows are drawn, in pixels.
 *
 * @param shapes by node id
 * @param edges by flow id
 */
record Layout(Map<String, Box> shapes, Map<String, List<Waypoint>> edges) {
    record Box(int x, int y, int width, int height) {}

    record Waypoint(int x, int y) {}

    static Layout of(ProcessGraph graph) {
        Map<String, Vertex> all = new LinkedHashMap<>();
        graph.nodes().forEach(node -> all.put(node.id(), new Vertex(node)));
        List<Route> routes = routes(graph, all);
        Set<Vertex> events = routes.stream()
                .map(route -> route.event)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        RowAssignment rows = new RowAssignment(ColumnAssignment.assign(
                all.values().stream().filter(vertex -> !events.contains(vertex)).toList()));
        Canvas canvas = new Canvas(all.values(), routes, new Connectors(routes, rows));
        Map<String, Box> shapes = new LinkedHashMap<>();
        all.forEach((id, vertex) -> shapes.put(id, canvas.box(vertex)));
        Map<String, List<Waypoint>> edges = new LinkedHashMap<>();
        for (Route route : routes) {
            List<List<Waypoint>> lines = canvas.lines(route);
            IntStream.range(0, lines.size())
                    .forEach(part -> edges.put(route.flows.get(part).id(), lines.get(part)));
        }
        return new Layout(shapes, edges);
    }

    /** A timer on a path is part of that path, so that on a loop it sits on the way back. */
    private static List<Route> routes(ProcessGraph graph, Map<String, Vertex> vertices) {
        Map<String, List<Flow>> leaving = graph.flows().stream().collect(Collectors.groupingBy(Flow::source));
        Map<String, List<Flow>> entering = graph.flows().stream().collect(Collectors.groupingBy(Flow::target));
        Function<String, Vertex> vertex = id -> Objects.requireNonNull(vertices.get(id), id);
        Predicate<String> isEvent = id -> vertex.apply(id).node.kind() == NodeKind.CATCH_EVENT;
        Predicate<String> isOnPath = id -> {
            List<Flow> in = entering.getOrDefault(id, List.of());
            List<Flow> out = leaving.getOrDefault(id, List.of());
            return isEvent.test(id)
                    && in.size() == 1
                    && out.size() == 1
                    && !isEvent.test(in.get(0).source());
        };
        List<Route> routes = new ArrayList<>();
        for (Flow flow : graph.flows()) {
            if (!isOnPath.test(flow.source())) {
                boolean through = isOnPath.test(flow.target());
                Flow last =
                        through ? leaving.getOrDefault(flow.target(), List.of()).get(0) : flow;
                Route route = new Route(
                        vertex.apply(flow.source()),
                        vertex.apply(last.target()),
                        through ? List.of(flow, last) : List.of(flow),
                        through ? vertex.apply(flow.target()) : null);
                route.from.outgoing.add(route);
                route.to.incoming.add(route);
                routes.add(route);
            }
        }
        return routes;
    }
}
