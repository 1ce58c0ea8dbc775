package io.batchfront.protocol;

import io.batchfront.policy.Condition;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.ConditionKind;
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
                .choice(trial.detail())
                .flag(trial.longRun());
    }

    static Trial read(BinaryReader in) {
        return new Trial(
                new Policy(in.list(rule -> new Rule(rule.list(TrialCodec::readGroup)))),
                in.integer(),
                in.integer(),
                in.choice(Trial.Detail.values()),
                in.flag());
    }

    private static void writeRule(BinaryWriter out, Rule rule) {
        out.list(rule.groups(), (groups, group) -> groups.list(group.conditions(), TrialCodec::writeCondition));
    }

    private static void writeCondition(BinaryWriter out, Condition condition) {
        long[] numbers = condition.numbers();
        out.choice(condition.kind()).number(numbers.length);
        for (long number : numbers) {
            out.number(number);
        }
    }

    private static ConditionGroup readGroup(BinaryReader in) {
        return ConditionGroup.of(in.list(TrialCodec::readCondition));
    }

    private static Condition readCondition(BinaryReader in) {
        return in.choice(ConditionKind.values())
                .of(in.list(BinaryReader::number).stream()
                        .mapToLong(Long::longValue)
                        .toArray());
    }
}
