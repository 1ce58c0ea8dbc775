package io.batchfront.format.layout;

import io.batchfront.format.layout.Connectors.Bundle;
import io.batchfront.format.layout.Layout.Box;
import io.batchfront.format.layout.Layout.Waypoint;
import io.batchfront.model.NodeKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Turns columns and rows into pixels. Each is as large as its largest node. */
final class Canvas {
    private static final int MARGIN = 60;
    private static final int GAP = 30;
    private static final int LINE_SPACING = 12;
    private static final int ROW_SPACING = 22;

    /** Events and gateways carry their label below them. */
    private static final int LABEL_WIDTH = 90;

    private static final int LABEL_HEIGHT = 36;

    private final Connectors connectors;
    private final Map<Integer, Integer> columnMiddles = new HashMap<>();
    private final Map<Integer, Integer> gapStarts = new HashMap<>();
    private final Map<Integer, Integer> rowMiddles = new HashMap<>();

    Canvas(Collection<Vertex> vertices, List<Route> routes, Connectors connectors) {
        this.connectors = connectors;
        TreeMap<Integer, Integer> widths = new TreeMap<>(Map.of(0, 0));
        TreeMap<Integer, Integer> heights = new TreeMap<>();
        Set<Integer> labelledRows = new HashSet<>();
        routes.forEach(route -> heights.put(route.row, 0));
        for (Vertex vertex : vertices) {
            boolean labelBelow =
                    vertex.node.kind() != NodeKind.TASK && !vertex.node.label().isBlank();
            widths.merge(vertex.column, labelBelow ? LABEL_WIDTH : vertex.width(), Math::max);
            heights.merge(vertex.row, vertex.height(), Math::max);
            if (labelBelow) {
                labelledRows.add(vertex.row);
            }
        }
        int x = MARGIN - GAP;
        for (int column = 0; column <= widths.lastKey() + 1; column++) {
            gapStarts.put(column, x);
            x += GAP + connectors.lines(column).size() * LINE_SPACING;
            columnMiddles.put(column, x + widths.getOrDefault(column, 0) / 2);
            x += widths.getOrDefault(column, 0);
        }
        int y = MARGIN;
        for (Map.Entry<Integer, Integer> row : heights.entrySet()) {
            rowMiddles.put(row.getKey(), y + row.getValue() / 2);
            y += row.getValue() + ROW_SPACING + (labelledRows.contains(row.getKey()) ? LABEL_HEIGHT : 0);
        }
    }

    Box box(Vertex vertex) {
        return new Box(
                x(vertex) - vertex.width() / 2, y(vertex.row) - vertex.height() / 2, vertex.width(), vertex.height());
    }

    /** One line for each of the route's flows. */
    List<List<Waypoint>> lines(Route route) {
        List<Waypoint> out = connector(new Bundle(route.from, true), route);
        List<Waypoint> in = connector(new Bundle(route.to, false), route);
        Collections.reverse(in);
        if (route.event == null) {
            out.addAll(in);
            return List.of(out);
        }
        int reach = (route.back ? -1 : 1) * route.event.width() / 2;
        out.add(new Waypoint(x(route.event) - reach, y(route.row)));
        in.add(0, new Waypoint(x(route.event) + reach, y(route.row)));
        return List.of(out, in);
    }

    /** From the vertex's border to the route's row. */
    private List<Waypoint> connector(Bundle bundle, Route route) {
        Vertex vertex = bundle.vertex();
        List<Waypoint> points = new ArrayList<>();
        if (vertex.row != route.row && connectors.isDirect(bundle, route)) {
            points.add(new Waypoint(
                    x(vertex), y(vertex.row) + Integer.signum(route.row - vertex.row) * vertex.height() / 2));
            points.add(new Waypoint(x(vertex), y(route.row)));
            return points;
        }
        points.add(new Waypoint(x(vertex) + (bundle.leaving() ? 1 : -1) * vertex.width() / 2, y(vertex.row)));
        if (vertex.row != route.row) {
            int line = gapStarts.getOrDefault(bundle.gap(), 0)
                    + GAP / 2
                    + connectors.lines(bundle.gap()).indexOf(bundle) * LINE_SPACING;
            points.add(new Waypoint(line, y(vertex.row)));
            points.add(new Waypoint(line, y(route.row)));
        }
        return points;
    }

    private int x(Vertex vertex) {
        return columnMiddles.getOrDefault(vertex.column, 0);
    }

    private int y(int row) {
        return rowMiddles.getOrDefault(row, 0);
    }
}
