package io.batchfront.model;

import org.jspecify.annotations.Nullable;

/**
 * A flow node of a process.
 *
 * @param label the name in the diagram; may be empty
 * @param defaultFlow the flow that a gateway takes when none of its conditions holds
 */
public record Node(
        String id, String label, NodeKind kind, @Nullable String defaultFlow) {

    public Node(String id, String label, NodeKind kind) {
        this(id, label, kind, null);
    }

    /** How a message names this node. */
    public String describe() {
        return label.isBlank() ? "'" + id + "'" : "'" + Activity.tidy(label) + "' (" + id + ")";
    }
}
