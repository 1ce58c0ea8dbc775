package io.batchfront.policy;

import java.util.Collections;
import java.util.List;

/** One rule per activity, by the activity's index. */
public record Policy(List<Rule> rules) {

    public Policy {
        rules = List.copyOf(rules);
    }

    /** The policy that batches nothing. */
    public static Policy none(int activities) {
        return new Policy(Collections.nCopies(activities, Rule.NONE));
    }

    public Rule rule(int activity) {
        return rules.get(activity);
    }

    public Policy with(int activity, Rule rule) {
        Rule[] changed = rules.toArray(Rule[]::new);
        changed[activity] = rule;
        return new Policy(List.of(changed));
    }
}
