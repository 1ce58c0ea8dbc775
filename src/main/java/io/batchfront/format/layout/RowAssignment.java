package io.batchfront.format.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Puts the longest way through a process on one row, and every other stretch on the nearest row that is free for its
 * whole length. A row has a cell for each column, and one for the gap on either side.
 */
final class RowAssignment {
    private static final int FREE = 0;
    private static final int NODE = 1;
    private static final int LINE = 2;

    /** Crossing a line costs as much as going one row further. */
    private static final int COST_OF_PASSING_A_NODE = 3;

    /** So many rows beyond the best so far are still tried. */
    private static final int LOOK_FURTHER = 8;

    /** Lines that run into the same vertex from the same side have the same mark, and may share cells. */
    private record OccupiedSpan(int first, int last, int mark) {}

    private final TreeMap<Integer, int[]> cells = new TreeMap<>();
    private final Map<Vertex, Integer> numbers = new HashMap<>();
    private final int width;

    RowAssignment(List<Vertex> order) {
        width = cell(order.stream().mapToInt(vertex -> vertex.column).max().orElse(0)) + 2;
        order.forEach(vertex -> numbers.put(vertex, numbers.size()));
        order.stream()
                .sorted(Comparator.comparing(vertex -> vertex.incoming.stream().anyMatch(route -> !route.back)))
                .forEach(this::placeTrackFrom);
        order.stream()
                .flatMap(vertex -> vertex.outgoing.stream())
                .filter(route -> !route.placed)
                .sorted(Comparator.comparingInt(Route::span))
                .forEach(this::placeLane);
    }

    boolean hasNodeBetween(int column, int row, int otherRow) {
        return between(row, otherRow).anyMatch(line -> line[cell(column)] == NODE);
    }

    private Stream<int[]> between(int row, int otherRow) {
        return row == otherRow
                ? Stream.of()
                : cells.subMap(Math.min(row, otherRow), false, Math.max(row, otherRow), false).values().stream();
    }

    private static int cell(int column) {
        return 2 * column + 1;
    }

    /** A track is a run of new vertices, with the routes that lead into it and out of it. */
    private void placeTrackFrom(Vertex first) {
        if (first.placed) {
            return;
        }
        List<Vertex> vertices = new ArrayList<>();
        List<Route> routes = new ArrayList<>();
        first.incoming.stream()
                .filter(route -> !route.back && route.from.placed)
                .min(Comparator.comparingInt(Route::span))
                .ifPresent(routes::add);
        for (Vertex vertex = first; vertex != null && !vertex.placed; ) {
            vertices.add(vertex);
            Optional<Route> next = vertex.outgoing.stream()
                    .filter(route -> !route.back)
                    .min(Comparator.comparing((Route route) -> route.to.placed)
                            .thenComparingInt(route -> -route.to.tasksAhead)
                            .thenComparingInt(Route::span));
            next.ifPresent(routes::add);
            vertex = next.map(route -> route.to).orElse(null);
        }
        place(vertices, routes);
    }

    private void placeLane(Route route) {
        if (!route.back && route.span() == 1 && route.from.row != route.to.row) {
            route.inGapOnly = true;
            route.row = route.from.row;
            route.placed = true;
        } else {
            place(List.of(), List.of(route));
        }
    }

    private void place(List<Vertex> vertices, List<Route> routes) {
        List<OccupiedSpan> claims = new ArrayList<>();
        routes.forEach(route -> claim(route, claims));
        for (Vertex vertex : vertices) {
            claims.add(new OccupiedSpan(cell(vertex.column) - 1, cell(vertex.column) + 1, LINE));
            claims.add(new OccupiedSpan(cell(vertex.column), cell(vertex.column), NODE));
        }
        List<Vertex> anchors = routes.stream()
                .flatMap(route -> Stream.of(route.from, route.to))
                .filter(vertex -> vertex.placed)
                .toList();
        int row = bestRow(claims, anchors, !routes.isEmpty() && routes.get(0).back);
        int[] line = cells.computeIfAbsent(row, empty -> new int[width]);
        claims.forEach(claim -> Arrays.fill(line, claim.first(), claim.last() + 1, claim.mark()));
        for (Vertex vertex : vertices) {
            vertex.row = row;
            vertex.placed = true;
        }
        for (Route route : routes) {
            route.row = row;
            route.placed = true;
            if (route.event != null) {
                route.event.column = route.eventColumn();
                route.event.row = row;
            }
        }
    }

    private void claim(Route route, List<OccupiedSpan> claims) {
        int margin = route.back ? 1 : 0;
        int first = cell(route.left().column) - margin;
        int last = cell(route.right().column) + margin;
        boolean shareable = route.to.placed && !route.isSelfLoop();
        claims.add(new OccupiedSpan(
                first, last, shareable ? LINE + 1 + 2 * numbers.getOrDefault(route.to, 0) + margin : LINE));
        if (route.event != null) {
            int event = cell(route.eventColumn());
            claims.add(new OccupiedSpan(route.back ? event : first, route.back ? last : event, LINE));
            claims.add(new OccupiedSpan(event, event, NODE));
        }
    }

    /** Of equally good rows, loops take the upper one and all else the lower. */
    private int bestRow(List<OccupiedSpan> claims, List<Vertex> anchors, boolean upwards) {
        int home = anchors.isEmpty() ? 0 : anchors.get(0).row;
        int best = home;
        int least = Integer.MAX_VALUE;
        for (int distance = 0; distance < least; distance++) {
            for (int row :
                    upwards ? List.of(home - distance, home + distance) : List.of(home + distance, home - distance)) {
                int cost = isFree(row, claims) ? cost(row, anchors) : Integer.MAX_VALUE;
                if (cost < least) {
                    least = cost;
                    best = row;
                }
            }
            if (least < Integer.MAX_VALUE && distance > Math.abs(best - home) + LOOK_FURTHER) {
                break;
            }
        }
        return best;
    }

    private boolean isFree(int row, List<OccupiedSpan> claims) {
        int[] line = cells.get(row);
        return line == null
                || claims.stream()
                        .allMatch(claim -> Arrays.stream(line, claim.first(), claim.last() + 1)
                                .allMatch(mark -> mark == FREE || (mark > LINE && mark == claim.mark())));
    }

    private int cost(int row, List<Vertex> anchors) {
        return anchors.stream()
                .mapToInt(anchor -> Math.abs(row - anchor.row)
                        + between(row, anchor.row)
                                .mapToInt(line -> line[cell(anchor.column)] == NODE
                                        ? COST_OF_PASSING_A_NODE
                                        : Math.min(1, line[cell(anchor.column)]))
                                .sum())
                .sum();
    }
}
