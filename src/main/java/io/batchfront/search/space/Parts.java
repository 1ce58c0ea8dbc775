package io.batchfront.search.space;

import io.batchfront.policy.Condition;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;

/** Counts what a person has to remember of a rule: its numbers, times of day and sets of days. */
public final class Parts {
    /** More than this does not fit on a sheet beside a machine. */
    public static final int MOST_PER_RULE = 6;

    private Parts() {}

    public static int of(Policy policy) {
        int parts = 0;
        for (Rule rule : policy.rules()) {
            parts += of(rule);
        }
        return parts;
    }

    public static int of(Rule rule) {
        int parts = 0;
        for (ConditionGroup group : rule.groups()) {
            int own = 0;
            for (Condition condition : group.conditions()) {
                own += of(condition);
            }
            // "When the oven is free" has no number, but is something to remember.
            parts += Math.max(1, own);
        }
        return parts;
    }

    /** A window has two times of day, where it opens and where it closes. */
    private static int of(Condition condition) {
        if (condition instanceof Condition.Hours hours) {
            int hourBefore = (hours.mask() << 1 | hours.mask() >> 23) & ConditionGroup.ANY_HOUR;
            return Integer.bitCount(hours.mask() ^ hourBefore);
        }
        return condition.numbers().length;
    }
}
