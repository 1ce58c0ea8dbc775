package io.batchfront.protocol;

import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.simulation.Trial;

/** Trials as bytes. */
final class TrialCodec {
    private TrialCodec() {}

    static void write(BinaryWriter out, Trial trial) {
        out.list(trial.policy().rules(), TrialCodec::writeRule)
                .number(trial.firstReplication())
                .number(trial.replications())
                .choice(trial.detail());
    }

    static Trial read(BinaryReader in) {
        return new Trial(
                new Policy(in.list(rule -> new Rule(rule.list(TrialCodec::readGroup)))),
                in.integer(),
                in.integer(),
                in.choice(Trial.Detail.values()));
    }

    private static void writeRule(BinaryWriter out, Rule rule) {
        out.number(rule.groups().size());
        for (ConditionGroup group : rule.groups()) {
            // The masks are inverted, so that the usual "any" takes one byte.
            out.number(group.minSize())
                    .duration(group.sinceFirst())
                    .duration(group.sinceLast())
                    .number(group.hours() ^ ConditionGroup.ANY_HOUR)
                    .number(group.days() ^ ConditionGroup.ANY_DAY);
        }
    }

    private static ConditionGroup readGroup(BinaryReader in) {
        return new ConditionGroup(
                in.integer(),
                in.duration(),
                in.duration(),
                in.integer() ^ ConditionGroup.ANY_HOUR,
                in.integer() ^ ConditionGroup.ANY_DAY);
    }
}
