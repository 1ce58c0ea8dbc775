package io.batchfront.simulation.observer;

import io.batchfront.model.Activity;
import io.batchfront.model.Warning;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Policy;
import io.batchfront.policy.PolicyWords;
import io.batchfront.policy.Rule;
import io.batchfront.simulation.engine.CompiledModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Warns of groups that cannot do what their author meant. It needs no simulation. */
public final class RuleWarnings {
    private static final Warning.Kind NO_URGENT_CASES = new Warning.Kind("no-urgent-cases");
    private static final Warning.Kind NEVER_FREE = new Warning.Kind("never-free");
    private static final Warning.Kind DEPARTS_OFF_DUTY = new Warning.Kind("departs-off-duty");

    private RuleWarnings() {}

    public static List<Warning> of(CompiledModel model, Policy policy) {
        List<Warning> warnings = new ArrayList<>();
        for (Activity activity : model.activities()) {
            for (ConditionGroup group : policy.rule(activity.index()).groups()) {
                of(model, activity, group).ifPresent(warnings::add);
            }
        }
        return warnings;
    }

    private static Optional<Warning> of(CompiledModel model, Activity activity, ConditionGroup group) {
        if (group.sinceUrgent() != null && model.urgent() == null) {
            return about(
                    NO_URGENT_CASES,
                    activity,
                    group,
                    "can never hold, since no case is urgent; the setting urgent says which are.");
        }
        if (group.needsFreeResource() && !model.isEverOnDuty(activity.index(), group)) {
            return about(NEVER_FREE, activity, group, "can never hold, since none of its resources is on duty then.");
        }
        if (!group.departures().isEmpty() && !model.isEverOnDuty(activity.index(), group)) {
            return about(
                    DEPARTS_OFF_DUTY,
                    activity,
                    group,
                    "can never be kept, since none of its resources is on duty then; the batch is closed and waits for one.");
        }
        return Optional.empty();
    }

    private static Optional<Warning> about(Warning.Kind kind, Activity activity, ConditionGroup group, String fault) {
        String subject = "'" + activity.name() + "'";
        return Optional.of(
                kind.about(subject, "For " + subject + ", \"" + PolicyWords.rule(Rule.of(group)) + "\" " + fault));
    }
}
