package io.batchfront.model;

import org.jspecify.annotations.Nullable;

/** One output of a split: how likely it is, and the branch rule that guards it, if any. */
public record Branch(
        String flowId, double probability, @Nullable Condition condition) {

    public Branch(String flowId, double probability) {
        this(flowId, probability, null);
    }
}
