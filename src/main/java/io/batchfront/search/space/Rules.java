package io.batchfront.search.space;

import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.ConditionKind;
import io.batchfront.policy.Rule;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Small pieces from which edits of a rule are built. The results are not yet canonical. */
public final class Rules {
    private static final double LONGEST_WAIT_MINUTES = 365 * 24 * 60;

    private Rules() {}

    public static ConditionGroup size(int minSize) {
        return ConditionGroup.ALWAYS.withMinSize(Math.max(1, minSize));
    }

    public static ConditionGroup sinceFirst(Duration wait) {
        return ConditionGroup.ALWAYS.withSinceFirst(wait);
    }

    public static ConditionGroup sinceLast(Duration wait) {
        return ConditionGroup.ALWAYS.withSinceLast(wait);
    }

    /** The nearest whole minute, from one minute to one year. */
    public static Duration minutes(double seconds) {
        return Duration.ofMinutes(Math.round(Math.max(1, Math.min(seconds / 60, LONGEST_WAIT_MINUTES))));
    }

    /** The value times the factor, but at least one away from where it was, and at least 1. */
    public static int moved(long value, double factor) {
        long scaled = Math.round(value * factor);
        return (int) Math.max(
                1, Math.min(Integer.MAX_VALUE, factor > 1 ? Math.max(scaled, value + 1) : Math.min(scaled, value - 1)));
    }

    public static Rule or(Rule rule, ConditionGroup group) {
        List<ConditionGroup> groups = new ArrayList<>(rule.groups());
        groups.add(group);
        return new Rule(groups);
    }

    public static Rule without(Rule rule, Predicate<ConditionGroup> unwanted) {
        List<ConditionGroup> groups = new ArrayList<>(rule.groups());
        groups.removeIf(unwanted);
        return new Rule(groups);
    }

    public static Rule map(Rule rule, UnaryOperator<ConditionGroup> change) {
        List<ConditionGroup> groups = new ArrayList<>(rule.groups());
        groups.replaceAll(change);
        return new Rule(groups);
    }

    public static Rule replace(Rule rule, ConditionGroup old, ConditionGroup replacement) {
        return map(rule, group -> group.equals(old) ? replacement : group);
    }

    /** Removes one condition, and its group with it if it has no other. */
    public static Rule drop(Rule rule, ConditionGroup group, ConditionKind kind) {
        return kind.isAloneIn(group) ? without(rule, group::equals) : replace(rule, group, kind.removeFrom(group));
    }

    /** The least size threshold in the rule, or 1 if it has none. */
    public static int threshold(Rule rule) {
        int least = 1;
        for (ConditionGroup group : rule.groups()) {
            if (group.minSize() > 1 && (least == 1 || group.minSize() < least)) {
                least = group.minSize();
            }
        }
        return least;
    }
}
