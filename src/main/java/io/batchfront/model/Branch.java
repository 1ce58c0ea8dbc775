package io.batchfront.model;

import io.batchfront.model.attribute.AttributeTest;
import org.jspecify.annotations.Nullable;

/** One output of a split: how likely it is, and the branch rule that guards it, if any. */
public record Branch(
        String flowId, double probability, @Nullable AttributeTest condition) {

    public Branch(String flowId, double probability) {
        this(flowId, probability, null);
    }
}
