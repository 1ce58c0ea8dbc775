package io.batchfront.format.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How routes get from a vertex to their own row. Where the way is clear they leave by its top or bottom. Otherwise they
 * leave by its right and enter by its left, along a vertical line of their own in the gap beside its column.
 */
final class Connectors {
    /** All routes that leave a vertex, or all that enter it. */
    record Bundle(Vertex vertex, boolean leaving) {
        /** Gap n is to the left of column n. */
        int gap() {
            return vertex.column + (leaving ? 1 : 0);
        }
    }

    private record Vertical(Bundle bundle, int top, int bottom) {
        boolean clashesWith(Vertical other) {
            boolean ownVertex = bundle.vertex().equals(other.bundle.vertex());
            int shared = Math.min(bottom, other.bottom) - Math.max(top, other.top);
            return !bundle.equals(other.bundle) && shared >= (ownVertex ? 1 : 0);
        }
    }

    private final Map<Integer, List<Vertical>> inColumn = new HashMap<>();
    private final Set<Vertical> direct = new HashSet<>();
    private final Map<Integer, List<Bundle>> inGap = new HashMap<>();

    Connectors(List<Route> routes, RowAssignment rows) {
        for (Route route : routes) {
            connect(new Bundle(route.from, true), route, rows);
            connect(new Bundle(route.to, false), route, rows);
        }
        // Lines that leave lie left of those that enter, so that no two share a stretch by accident.
        inGap.values().forEach(bundles -> bundles.sort(Comparator.comparing(bundle -> !bundle.leaving())));
    }

    private void connect(Bundle bundle, Route route, RowAssignment rows) {
        Vertex vertex = bundle.vertex();
        if (vertex.row == route.row) {
            return;
        }
        Vertical vertical = vertical(bundle, route);
        List<Vertical> others = inColumn.computeIfAbsent(vertex.column, column -> new ArrayList<>());
        if (route.hasCorners()
                && !rows.hasNodeBetween(vertex.column, vertex.row, route.row)
                && others.stream().noneMatch(vertical::clashesWith)) {
            others.add(vertical);
            direct.add(vertical);
        } else if (!lines(bundle.gap()).contains(bundle)) {
            inGap.computeIfAbsent(bundle.gap(), gap -> new ArrayList<>()).add(bundle);
        }
    }

    private static Vertical vertical(Bundle bundle, Route route) {
        return new Vertical(bundle, Math.min(bundle.vertex().row, route.row), Math.max(bundle.vertex().row, route.row));
    }

    boolean isDirect(Bundle bundle, Route route) {
        return route.hasCorners() && direct.contains(vertical(bundle, route));
    }

    /** The bundles that have a vertical line in this gap, from left to right. */
    List<Bundle> lines(int gap) {
        return inGap.getOrDefault(gap, List.of());
    }
}
