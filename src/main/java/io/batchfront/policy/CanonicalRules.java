package io.batchfront.policy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One spelling for rules that mean the same, so that a search never pays for a policy twice. */
public final class CanonicalRules {
    /** The order in which people say it: sizes, then waits, then schedules. */
    private static final Comparator<ConditionGroup> ORDER = Comparator.comparing(ConditionGroup::isScheduled)
            .thenComparingInt(group -> -group.minSize())
            .thenComparing(ConditionGroup::sinceLast)
            .thenComparing(ConditionGroup::sinceFirst)
            .thenComparingInt(ConditionGroup::days)
            .thenComparingInt(ConditionGroup::hours);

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

    /** Whether {@code weaker} holds whenever {@code stronger} does. */
    public static boolean implies(ConditionGroup stronger, ConditionGroup weaker) {
        // The oldest instance has waited at least as long as the newest.
        boolean first = stronger.sinceFirst().compareTo(weaker.sinceFirst()) >= 0
                || stronger.sinceLast().compareTo(weaker.sinceFirst()) >= 0;
        return first
                && stronger.minSize() >= weaker.minSize()
                && stronger.sinceLast().compareTo(weaker.sinceLast()) >= 0
                && (stronger.hours() & ~weaker.hours()) == 0
                && (stronger.days() & ~weaker.days()) == 0;
    }

    private static ConditionGroup rounded(ConditionGroup group) {
        Duration first = toMinute(group.sinceFirst());
        Duration last = toMinute(group.sinceLast());
        return new ConditionGroup(
                group.minSize(), first.compareTo(last) <= 0 ? Duration.ZERO : first, last, group.hours(), group.days());
    }

    private static Duration toMinute(Duration wait) {
        return Duration.ofMinutes((wait.toSeconds() + 30) / 60);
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

    private static @Nullable ConditionGroup union(ConditionGroup kept, ConditionGroup other) {
        if (implies(other, kept)) {
            return kept;
        }
        boolean joinable = kept.minSize() == other.minSize()
                && kept.sinceFirst().equals(other.sinceFirst())
                && kept.sinceLast().equals(other.sinceLast())
                && (kept.hours() == other.hours() || kept.days() == other.days());
        return joinable ? kept.withHours(kept.hours() | other.hours()).withDays(kept.days() | other.days()) : null;
    }
}
