package io.batchfront.search.space;

import io.batchfront.model.calendar.Week;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.CanonicalRules;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.ConditionKind;
import io.batchfront.policy.Constraints;
import io.batchfront.policy.Policy;
import io.batchfront.policy.ReleaseRule;
import io.batchfront.policy.Rule;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The user's constraints. Strategies change policies only through {@link #with}, so that none can break them. */
public final class PolicySpace {
    /** Enough for a different schedule on every day; more alternatives than this nobody would follow. */
    private static final int MAX_GROUPS = 8;

    private final Policy baseline;
    private final List<Constraints> constraints;
    private final List<BatchOptions> options;
    private final List<Integer> batchable;

    public PolicySpace(Policy baseline, List<Constraints> constraints, List<BatchOptions> options) {
        this.baseline = baseline;
        this.constraints = constraints;
        this.options = options;
        this.batchable = IntStream.range(0, constraints.size())
                .filter(activity -> constraints.get(activity).batchable())
                .boxed()
                .toList();
    }

    /** The activities whose rule a search may change. */
    public List<Integer> batchable() {
        return batchable;
    }

    public Constraints constraints(int activity) {
        return constraints.get(activity);
    }

    public BatchOptions options(int activity) {
        return options.get(activity);
    }

    /** The baseline, made canonical and brought inside the constraints. */
    public Policy start() {
        return withEach(baseline, baseline::rule);
    }

    /** The policy with the nearest allowed form of this rule. */
    public Policy with(Policy policy, int activity, Rule rule) {
        Rule admitted = admit(activity, rule, policy.rule(activity));
        return admitted.equals(policy.rule(activity)) ? policy : policy.with(activity, admitted);
    }

    /** The same for all batchable activities at once. */
    public Policy withEach(Policy policy, IntFunction<Rule> rules) {
        List<Rule> changed = new ArrayList<>(policy.rules());
        for (int activity : batchable) {
            changed.set(activity, admit(activity, rules.apply(activity), policy.rule(activity)));
        }
        return new Policy(changed);
    }

    /** Takes some activities' rules from a donor. Both policies are in the space, and so the result is. */
    public Policy mix(Policy policy, Policy donor, IntPredicate fromDonor) {
        List<Rule> mixed = new ArrayList<>(policy.rules());
        for (int activity : batchable) {
            if (fromDonor.test(activity)) {
                mixed.set(activity, donor.rule(activity));
            }
        }
        return new Policy(mixed);
    }

    /** The activities whose rule in this policy says something else than today's. */
    public List<Integer> changes(Policy policy) {
        return IntStream.range(0, constraints.size())
                .filter(activity -> !policy.rule(activity).equals(baseline.rule(activity))
                        && !policy.rule(activity).equals(CanonicalRules.of(baseline.rule(activity))))
                .boxed()
                .toList();
    }

    /** Whether a policy that the user gave keeps the constraints as it is. */
    public boolean contains(Policy policy) {
        return violations(policy).isEmpty() && batchable.containsAll(changes(policy));
    }

    /** The activities whose rule in this policy breaks their constraints. */
    public List<Integer> violations(Policy policy) {
        return batchable.stream()
                .filter(activity -> !obeys(policy.rule(activity), constraints.get(activity)))
                .toList();
    }

    public boolean allowsSlot(int activity, int slot) {
        Constraints limits = constraints.get(activity);
        return includes(limits.allowedDays(), limits.allowedHours(), slot);
    }

    private Rule admit(int activity, Rule wanted, Rule present) {
        Constraints limits = constraints.get(activity);
        int maxSize = options.get(activity).maxSize();
        if (!limits.batchable()) {
            return present;
        }
        if (wanted.isNone() || maxSize == 1) {
            return Rule.NONE;
        }
        List<ConditionGroup> groups = new ArrayList<>();
        for (ConditionGroup group : wanted.groups()) {
            ConditionGroup allowed = withinSchedule(group, limits);
            if (allowed != null) {
                groups.add(allowed.withMinSize(Math.min(group.minSize(), maxSize)));
            }
        }
        Duration maxWait = limits.maxWait();
        if (maxWait != null && !groups.isEmpty()) {
            groups.add(Rules.sinceFirst(Duration.ofMinutes(maxWait.toMinutes())));
        }
        Rule rule = CanonicalRules.of(new Rule(groups));
        boolean grewTooLong = rule.groups().size() > MAX_GROUPS
                && wanted.groups().size() > present.groups().size();
        return grewTooLong ? present : rule;
    }

    /** The part of the group's schedule that is allowed; null if none is. An edit's window may replace departures. */
    private static @Nullable ConditionGroup withinSchedule(ConditionGroup group, Constraints limits) {
        if (!group.isScheduled()) {
            return group;
        }
        int hours = group.hours() & limits.allowedHours();
        int days = group.days() & limits.allowedDays();
        if (hours == 0 || days == 0) {
            return null;
        }
        if (group.departures().isEmpty() || ConditionKind.HOURS.isIn(group)) {
            return group.without(ConditionKind.AT).withHours(hours).withDays(days);
        }
        List<Integer> departures = group.departures().stream()
                .filter(minute -> (hours >> (minute / 60) & 1) != 0)
                .toList();
        return departures.isEmpty() ? null : group.withDepartures(departures).withDays(days);
    }

    private static boolean obeys(Rule rule, Constraints limits) {
        Duration maxWait = limits.maxWait();
        boolean schedulesAllowed =
                rule.groups().stream().allMatch(group -> group.equals(withinSchedule(group, limits)));
        return schedulesAllowed
                && (maxWait == null
                        || rule.isNone()
                        || rule.groups().stream().anyMatch(group -> releasesWithin(group, maxWait)));
    }

    /** Only a group that needs nothing but the passing of time is sure to hold. */
    private static boolean releasesWithin(ConditionGroup group, Duration maxWait) {
        boolean timeAlone = ConditionKind.in(group).stream()
                .allMatch(kind -> kind.isSchedule() || kind == ConditionKind.SINCE_FIRST);
        return timeAlone && group.sinceFirst().plus(longestPause(group)).compareTo(maxWait) <= 0;
    }

    /** The longest that the group's schedule can make a pool wait. */
    private static Duration longestPause(ConditionGroup group) {
        ReleaseRule schedule = new ReleaseRule(List.of(group.without(ConditionKind.SINCE_FIRST)));
        List<Integer> minutes = group.departures().isEmpty()
                ? IntStream.range(0, 24).mapToObj(hour -> 60 * hour).toList()
                : group.departures();
        long longest = 0;
        for (int day = 0; day < 7; day++) {
            for (int minute : minutes) {
                long missed = (long) day * Week.DAY + (long) minute * Week.MINUTE + 1;
                long pause = schedule.due(1, missed, missed, missed) - missed;
                longest = Math.max(longest, pause == 0 ? 0 : pause + 1);
            }
        }
        return Duration.ofMillis(longest);
    }

    private static boolean includes(int days, int hours, int slot) {
        return (days >> (slot / 24) & 1) != 0 && (hours >> (slot % 24) & 1) != 0;
    }
}
