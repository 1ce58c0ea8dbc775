package io.batchfront.format.layout;

import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import java.util.ArrayList;
import java.util.List;

/** A node while it is being placed. */
final class Vertex {
    final Node node;
    final List<Route> outgoing = new ArrayList<>();
    final List<Route> incoming = new ArrayList<>();
    int column;
    int row;
    boolean placed;

    /** The most tasks on any way forward from here, by which the main line is chosen. */
    int tasksAhead;

    Vertex(Node node) {
        this.node = node;
    }

    int width() {
        return node.kind() == NodeKind.TASK ? 120 : height();
    }

    int height() {
        return switch (node.kind()) {
            case TASK -> 80;
            case EXCLUSIVE_GATEWAY, PARALLEL_GATEWAY, INCLUSIVE_GATEWAY, EVENT_BASED_GATEWAY -> 50;
            case START, END, TERMINATE_END, CATCH_EVENT, PASS_THROUGH -> 36;
        };
    }
}
