package io.batchfront.search.finish;

import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.ConditionKind;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Parts;
import io.batchfront.search.space.Rules;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** A change that makes one activity's rule plainer: it loses a group, a condition or everything, or gets round numbers. */
record PlainerRule(int activity, UnaryOperator<Rule> change) {

    static PlainerRule none(int activity) {
        return new PlainerRule(activity, rule -> Rule.NONE);
    }

    /** Those that still change the policy after the constraints have had their say, each outcome once. */
    static List<PlainerRule> all(SearchState state, Policy policy, int activity) {
        Rule rule = policy.rule(activity);
        List<PlainerRule> all = new ArrayList<>(List.of(none(activity)));
        for (ConditionGroup group : rule.groups()) {
            all.add(partly(activity, present -> Rules.without(present, group::equals)));
            for (ConditionKind kind : ConditionKind.in(group)) {
                all.add(partly(activity, present -> Rules.drop(present, group, kind)));
            }
        }
        all.removeIf(change -> Parts.of(change.applyTo(state, policy).rule(activity)) >= Parts.of(rule));

        // People are used to today's numbers, round or not.
        if (!rule.equals(state.start().rule(activity))) {
            all.add(partly(activity, RoundNumbers::of));
        }
        Set<Policy> outcomes = new HashSet<>(Set.of(policy));
        return all.stream()
                .filter(change -> outcomes.add(change.applyTo(state, policy)))
                .toList();
    }

    static Policy applyAll(SearchState state, Policy policy, List<PlainerRule> changes) {
        Policy changed = policy;
        for (PlainerRule change : changes) {
            changed = change.applyTo(state, changed);
        }
        return changed;
    }

    /** Only the removal of the whole rule may end an activity's batching. */
    private static PlainerRule partly(int activity, UnaryOperator<Rule> change) {
        return new PlainerRule(activity, rule -> change.apply(rule).isNone() ? rule : change.apply(rule));
    }

    /** The policy as it is if the change is not allowed. */
    Policy applyTo(SearchState state, Policy policy) {
        Policy changed = state.space().with(policy, activity, change.apply(policy.rule(activity)));
        return state.limit().allows(changed) && state.isPlainEnough(changed) ? changed : policy;
    }
}
