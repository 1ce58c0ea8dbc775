package io.batchfront.model.attribute;

/** Cases that meet the condition have this level. Smaller levels go first. */
public record PriorityRule(int level, AttributeTest condition) {}
