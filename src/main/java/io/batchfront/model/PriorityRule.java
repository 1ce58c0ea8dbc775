package io.batchfront.model;

/** Cases that meet the condition have this level. Smaller levels go first. */
public record PriorityRule(int level, Condition condition) {}
