package io.batchfront.policy;

import java.util.List;

/** An activation rule: it holds when any of its groups does. Without groups, the activity is not batched. */
public record Rule(List<ConditionGroup> groups) {
    public static final Rule NONE = new Rule(List.of());

    public Rule {
        groups = List.copyOf(groups);
    }

    public static Rule of(ConditionGroup... groups) {
        return new Rule(List.of(groups));
    }

    public boolean isNone() {
        return groups.isEmpty();
    }
}
