package io.batchfront.format.layout;

import io.batchfront.model.Flow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A flow, or two flows with an event between them, drawn along one row. */
final class Route {
    final Vertex from;
    final Vertex to;
    final List<Flow> flows;
    final @Nullable Vertex event;

    /** It closes a loop, and runs from right to left. */
    boolean back;

    /** It joins neighbouring columns, and needs no more than the gap between them. */
    boolean inGapOnly;

    int row;
    boolean placed;

    Route(Vertex from, Vertex to, List<Flow> flows, @Nullable Vertex event) {
        this.from = from;
        this.to = to;
        this.flows = flows;
        this.event = event;
    }

    Vertex left() {
        return back ? to : from;
    }

    Vertex right() {
        return back ? from : to;
    }

    int span() {
        return right().column - left().column;
    }

    boolean isSelfLoop() {
        return from.equals(to);
    }

    /** Whether its row is its own in the columns of both its ends, so that it can turn there. */
    boolean hasCorners() {
        return !isSelfLoop() && !inGapOnly;
    }

    int eventColumn() {
        return isSelfLoop() ? from.column : from.column + (back ? -1 : 1);
    }
}
