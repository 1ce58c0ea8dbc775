package io.batchfront.policy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One spelling for rules that mean the same, so that a search never pays for a policy twice. */
public final class CanonicalRules {
    /** The order in which people say it: sizes, then waits, then schedules. */
    private static final Comparator<ConditionGroup> ORDER = Comparator.comparing(ConditionGroup::isScheduled)
            .thenComparing(group -> group.sinceUrgent() != null)
            .thenComparingInt(group -> -group.minSize())
            .thenComparing(ConditionGroup::sinceLast)
            .thenComparing(ConditionGroup::sinceFirst)
            .thenComparingInt(ConditionGroup::days)
            .thenComparingInt(ConditionGroup::hours)
            .thenComparingLong(ConditionGroup::fingerprint);

    /** A group for every hour of the week. Joining more could take long. */
    private static final int MOST_JOINED = 7 * 24;

    private CanonicalRules() {}

    /** Rounds waits to the minute, joins schedules, drops what is implied and sorts. "Always" is no rule. */
    public static Rule of(Rule rule) {
        List<ConditionGroup> groups = new ArrayList<>();
        for (ConditionGroup group : rule.groups()) {
            groups.add(rounded(group));
        }
        do {
            groups.sort(ORDER);
        } while (absorbOne(groups));
        return groups.isEmpty() || groups.get(0).equals(ConditionGroup.ALWAYS) ? Rule.NONE : new Rule(groups);
    }

    /** The same rule in fewer groups, with its waits and its order left as they are. */
    static List<ConditionGroup> joined(Rule rule) {
        List<ConditionGroup> groups = new ArrayList<>(rule.groups());
        boolean shrunk = groups.size() <= MOST_JOINED;
        while (shrunk) {
            shrunk = absorbOne(groups);
        }
        return groups;
    }

    private static ConditionGroup rounded(ConditionGroup group) {
        ConditionGroup rounded = group;
        for (Condition condition : group.conditions()) {
            rounded = rounded.with(condition.rounded());
        }
        List<Condition> conditions = rounded.conditions();
        for (Condition condition : conditions) {
            for (Condition other : conditions) {
                if (other.kind() != condition.kind() && other.implies(condition)) {
                    rounded = rounded.without(condition.kind());
                }
            }
        }
        return rounded;
    }

    private static boolean absorbOne(List<ConditionGroup> groups) {
        for (int kept = 0; kept < groups.size(); kept++) {
            for (int other = 0; other < groups.size(); other++) {
                ConditionGroup union = kept == other ? null : union(groups.get(kept), groups.get(other));
                if (union != null) {
                    groups.set(kept, union);
                    groups.remove(other);
                    return true;
                }
            }
        }
        return false;
    }

    /** Two groups are one if either implies the other, or if they differ in a single condition that has a union. */
    private static @Nullable ConditionGroup union(ConditionGroup kept, ConditionGroup other) {
        if (other.implies(kept)) {
            return kept;
        }
        ConditionKind differing = null;
        for (ConditionKind kind : ConditionKind.ALL) {
            if (!Objects.equals(kept.get(kind), other.get(kind))) {
                if (differing != null) {
                    return null;
                }
                differing = kind;
            }
        }
        Condition own = differing == null ? null : kept.get(differing);
        Condition more = differing == null ? null : other.get(differing);
        if (own == null || more == null) {
            return differing != null && differing.isSchedule() ? other : null;
        }
        Condition union = own.union(more);
        return union == null ? null : kept.with(union);
    }
}
