package io.batchfront.search.space;

import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.ConditionKind;
import io.batchfront.policy.Constraints;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Adds, drops or nudges one condition of one activity, with no look at what a simulation showed. */
public final class RandomEdits {

    public enum Kind {
        ADD_SIZE,
        ADD_SINCE_FIRST,
        ADD_SINCE_LAST,
        ADD_SCHEDULE,
        DROP,
        RAISE,
        LOWER;

        public static final List<Kind> ALL = List.of(values());

        public boolean appliesTo(Rule rule) {
            return !rule.isNone() || (this != DROP && this != RAISE && this != LOWER);
        }
    }

    /** Nudges are listed twice, since a condition is added once and then tuned many times. */
    private static final List<Kind> DRAWS =
            Stream.concat(Kind.ALL.stream(), Stream.of(Kind.RAISE, Kind.LOWER)).toList();

    private final ProcessProfile profile;
    private final RandomStream random;

    public RandomEdits(ProcessProfile profile, RandomStream random) {
        this.profile = profile;
        this.random = random;
    }

    public Policy edit(Policy policy) {
        return edit(policy, random.oneOf(profile.space().batchable()));
    }

    public Policy edit(Policy policy, int activity) {
        Kind kind;
        do {
            kind = random.oneOf(DRAWS);
        } while (!kind.appliesTo(policy.rule(activity)));
        return edit(policy, activity, kind);
    }

    public Policy edit(Policy policy, int activity, Kind kind) {
        Rule rule = policy.rule(activity);
        Rule edited = switch (kind) {
            case ADD_SIZE -> add(rule, group -> group.withMinSize(size(activity)));
            case ADD_SINCE_FIRST -> add(rule, group -> group.withSinceFirst(waitFor(activity)));
            case ADD_SINCE_LAST -> add(rule, group -> group.withSinceLast(waitFor(activity)));
            case ADD_SCHEDULE -> add(rule, group -> schedule(group, activity));
            case DROP -> drop(rule);
            case RAISE -> nudge(rule, activity, random.logUniform(1.05, 2.5));
            case LOWER -> nudge(rule, activity, 1 / random.logUniform(1.05, 2.5));
        };
        return profile.space().with(policy, activity, edited);
    }

    private Rule add(Rule rule, UnaryOperator<ConditionGroup> condition) {
        if (rule.isNone() || random.chance(0.5)) {
            return Rules.or(rule, condition.apply(ConditionGroup.ALWAYS));
        }
        ConditionGroup group = random.oneOf(rule.groups());
        return Rules.replace(rule, group, condition.apply(group));
    }

    private Rule drop(Rule rule) {
        ConditionGroup group = random.oneOf(rule.groups());
        return Rules.drop(rule, group, random.oneOf(ConditionKind.in(group)));
    }

    /** A factor above one makes the pool wait longer. */
    private Rule nudge(Rule rule, int activity, double factor) {
        ConditionGroup group = random.oneOf(rule.groups());
        Constraints limits = profile.space().constraints(activity);
        ConditionGroup nudged = switch (random.oneOf(ConditionKind.in(group))) {
            case MIN_SIZE -> group.withMinSize(Rules.moved(group.minSize(), factor));
            case SINCE_FIRST -> group.withSinceFirst(moved(group.sinceFirst(), factor));
            case SINCE_LAST -> group.withSinceLast(moved(group.sinceLast(), factor));
            case HOURS -> group.withHours(toggled(group.hours(), limits.allowedHours(), factor));
            case DAYS -> group.withDays(toggled(group.days(), limits.allowedDays(), factor));
            // A baseline may have these, but the paper's edits do not know them.
            case RESOURCE_FREE, AT, SINCE_URGENT -> group;
        };
        return Rules.replace(rule, group, nudged);
    }

    private static Duration moved(Duration wait, double factor) {
        return Rules.minutes(60.0 * Rules.moved(wait.toMinutes(), factor));
    }

    /** Takes an hour or day away, or adds one; the only one left moves instead. */
    private int toggled(int mask, int allowed, double factor) {
        int unused = allowed & ~mask;
        if (factor > 1 && Integer.bitCount(mask) > 1) {
            return mask ^ random.bitOf(mask);
        }
        return unused == 0 ? mask : random.bitOf(unused) | (factor > 1 ? 0 : mask);
    }

    private int size(int activity) {
        return (int) random.logUniform(2, profile.largestSize(activity) + 1.0);
    }

    private Duration waitFor(int activity) {
        return Rules.minutes(random.logUniform(60, profile.longestWait(activity)));
    }

    private ConditionGroup schedule(ConditionGroup group, int activity) {
        Constraints limits = profile.space().constraints(activity);
        return group.withHours(random.bitOf(limits.allowedHours()))
                .withDays(random.chance(0.5) ? limits.allowedDays() : random.bitOf(limits.allowedDays()));
    }
}
