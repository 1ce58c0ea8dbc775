package io.batchfront.search.finish;

import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.ConditionKind;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.space.PolicySpace;
import io.batchfront.search.space.Rules;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes a rule, one of its groups or one condition out of a policy.
 *
 * @param group null for the whole rule
 * @param condition null for the whole group
 */
record Removal(
        int activity,
        @Nullable ConditionGroup group,
        @Nullable ConditionKind condition) {

    /** Those that leave the policy with fewer conditions, even after the constraints have had their say. */
    static List<Removal> all(PolicySpace space, Policy policy, int activity) {
        Rule rule = policy.rule(activity);
        List<Removal> removals = new ArrayList<>(List.of(new Removal(activity, null, null)));
        for (ConditionGroup group : rule.groups()) {
            removals.add(new Removal(activity, group, null));
            ConditionKind.in(group).stream()
                    .filter(kind -> !kind.isAloneIn(group))
                    .forEach(kind -> removals.add(new Removal(activity, group, kind)));
        }
        int conditions = ConditionKind.count(policy);
        removals.removeIf(removal -> ConditionKind.count(removal.applyTo(space, policy)) >= conditions);
        return removals;
    }

    /** Leaves a rule's last group alone: only the removal of the whole rule may end an activity's batching. */
    Policy applyTo(PolicySpace space, Policy policy) {
        Rule rule = policy.rule(activity);
        if (group == null) {
            return space.with(policy, activity, Rule.NONE);
        }
        Rule rest = condition == null ? Rules.without(rule, group::equals) : Rules.drop(rule, group, condition);
        return rest.isNone() ? policy : space.with(policy, activity, rest);
    }
}
