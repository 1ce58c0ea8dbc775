package io.batchfront.search.space;

import io.batchfront.model.calendar.Week;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.CanonicalRules;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Constraints;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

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
            int hours = group.isScheduled() ? group.hours() & limits.allowedHours() : group.hours();
            int days = group.isScheduled() ? group.days() & limits.allowedDays() : group.days();
            if (hours != 0 && days != 0) {
                groups.add(group.withMinSize(Math.min(group.minSize(), maxSize))
                        .withHours(hours)
                        .withDays(days));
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

    private static boolean obeys(Rule rule, Constraints limits) {
        Duration maxWait = limits.maxWait();
        boolean schedulesAllowed = rule.groups().stream()
                .filter(ConditionGroup::isScheduled)
                .allMatch(group ->
                        (group.hours() & ~limits.allowedHours()) == 0 && (group.days() & ~limits.allowedDays()) == 0);
        return schedulesAllowed
                && (maxWait == null
                        || rule.isNone()
                        || rule.groups().stream().anyMatch(group -> releasesWithin(group, maxWait)));
    }

    private static boolean releasesWithin(ConditionGroup group, Duration maxWait) {
        int closed = 0;
        int longestClosed = 0;
        for (int slot = 0; slot < 2 * Week.SLOTS; slot++) {
            closed = includes(group.days(), group.hours(), slot % Week.SLOTS) ? 0 : closed + 1;
            longestClosed = Math.max(longestClosed, closed);
        }
        return group.minSize() == 1
                && group.sinceLast().isZero()
                && group.sinceFirst().plusHours(longestClosed).compareTo(maxWait) <= 0;
    }

    private static boolean includes(int days, int hours, int slot) {
        return (days >> (slot / 24) & 1) != 0 && (hours >> (slot % 24) & 1) != 0;
    }
}
