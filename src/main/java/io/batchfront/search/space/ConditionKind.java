package io.batchfront.search.space;

import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The five conditions that a group can have. */
public enum ConditionKind {
    MIN_SIZE,
    SINCE_FIRST,
    SINCE_LAST,
    HOURS,
    DAYS;

    private static final List<ConditionKind> ALL = List.of(values());

    public static List<ConditionKind> in(ConditionGroup group) {
        List<ConditionKind> kinds = new ArrayList<>(2);
        for (ConditionKind kind : ALL) {
            if (kind.isIn(group)) {
                kinds.add(kind);
            }
        }
        return kinds;
    }

    /** How many conditions a person has to put into practice. */
    public static int count(Policy policy) {
        int count = 0;
        for (Rule rule : policy.rules()) {
            for (ConditionGroup group : rule.groups()) {
                count += in(group).size();
            }
        }
        return count;
    }

    public boolean isIn(ConditionGroup group) {
        return switch (this) {
            case MIN_SIZE -> group.minSize() > 1;
            case SINCE_FIRST -> !group.sinceFirst().isZero();
            case SINCE_LAST -> !group.sinceLast().isZero();
            case HOURS -> group.hours() != ConditionGroup.ANY_HOUR;
            case DAYS -> group.days() != ConditionGroup.ANY_DAY;
        };
    }

    public boolean isAloneIn(ConditionGroup group) {
        return isIn(group) && removeFrom(group).equals(ConditionGroup.ALWAYS);
    }

    public ConditionGroup removeFrom(ConditionGroup group) {
        return switch (this) {
            case MIN_SIZE -> group.withMinSize(1);
            case SINCE_FIRST -> group.withSinceFirst(Duration.ZERO);
            case SINCE_LAST -> group.withSinceLast(Duration.ZERO);
            case HOURS -> group.withHours(ConditionGroup.ANY_HOUR);
            case DAYS -> group.withDays(ConditionGroup.ANY_DAY);
        };
    }
}
