package io.batchfront.policy;

import static io.batchfront.policy.ConditionGroup.ALWAYS;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CanonicalRulesTest {

    @Test
    void sortsRoundsAndDropsWhatIsImplied() {
        Rule rule = Rule.of(
                ALWAYS.withSinceLast(Duration.ofHours(3)),
                ALWAYS.withSinceFirst(Duration.ofSeconds(7210)),
                ALWAYS.withMinSize(9).withHours(1),
                ALWAYS.withMinSize(5));

        assertThat(CanonicalRules.of(rule))
                .isEqualTo(Rule.of(ALWAYS.withMinSize(5), ALWAYS.withSinceFirst(Duration.ofHours(2))));
    }

    @Test
    void aSizeOfOneIsNoRule() {
        assertThat(CanonicalRules.of(Rule.of(ALWAYS.withMinSize(4), ALWAYS))).isEqualTo(Rule.NONE);
    }

    @Test
    void joinsSlots() {
        ConditionGroup atEight = ALWAYS.withHours(1 << 8);

        assertThat(CanonicalRules.of(Rule.of(atEight.withDays(1), atEight.withDays(4))))
                .isEqualTo(Rule.of(atEight.withDays(5)));
    }

    @Test
    void keepsTheMeaningWhateverTheOrder() {
        Random random = new Random(1);
        for (int attempt = 0; attempt < 500; attempt++) {
            List<ConditionGroup> groups = new ArrayList<>();
            for (int count = 1 + random.nextInt(4); count > 0; count--) {
                groups.add(new ConditionGroup(
                        1 + random.nextInt(2),
                        Duration.ofMinutes(random.nextInt(3)),
                        Duration.ofMinutes(random.nextInt(2)),
                        random.nextBoolean() ? ConditionGroup.ANY_HOUR : 1 + random.nextInt(3),
                        random.nextBoolean() ? ConditionGroup.ANY_DAY : 1 + random.nextInt(3)));
            }
            Rule rule = new Rule(groups);
            Rule canonical = CanonicalRules.of(rule);
            Collections.shuffle(groups, random);

            assertThat(truthTable(canonical)).as("%s", rule).isEqualTo(truthTable(rule));
            assertThat(CanonicalRules.of(new Rule(groups))).isEqualTo(canonical);
            assertThat(CanonicalRules.of(canonical)).isEqualTo(canonical);
        }
    }

    /** Over all pools of up to three instances, three minutes, three hours and three days. */
    private static BitSet truthTable(Rule rule) {
        BitSet table = new BitSet();
        for (int state = 0; state < 243; state++) {
            int size = 1 + state % 3;
            int last = state / 3 % 3;
            int first = last + state / 9 % 3;
            int hour = state / 27 % 3;
            int day = state / 81;
            table.set(
                    state,
                    rule.isNone()
                            || rule.groups().stream()
                                    .anyMatch(group -> size >= group.minSize()
                                            && first >= group.sinceFirst().toMinutes()
                                            && last >= group.sinceLast().toMinutes()
                                            && (group.hours() >> hour & 1) != 0
                                            && (group.days() >> day & 1) != 0));
        }
        return table;
    }

    @Test
    void departuresAreJoinedAndAWindowTakesInThoseWithinIt() {
        assertThat(CanonicalRules.of(Rule.of(ALWAYS.withDepartures(List.of(930)), ALWAYS.withDepartures(List.of(600)))))
                .isEqualTo(Rule.of(ALWAYS.withDepartures(List.of(600, 930))));
        assertThat(CanonicalRules.of(Rule.of(ALWAYS.withDepartures(List.of(615)), ALWAYS.withHours(1 << 10))))
                .isEqualTo(Rule.of(ALWAYS.withHours(1 << 10)));
    }

    @Test
    void aGroupThatNeedsAFreeResourceNeverStandsInForOneThatDoesNot() {
        ConditionGroup free = ALWAYS.withResourceFree();
        assertThat(CanonicalRules.of(Rule.of(free.withMinSize(5), ALWAYS.withMinSize(3))))
                .isEqualTo(Rule.of(ALWAYS.withMinSize(3)));
        assertThat(CanonicalRules.of(Rule.of(free, ALWAYS.withMinSize(3))).groups())
                .hasSize(2);
        assertThat(CanonicalRules.of(Rule.of(free))).isEqualTo(Rule.of(free));
    }

    @Test
    void anUrgentWaitIsAlsoAWaitOfTheOldest() {
        ConditionGroup hour = ALWAYS.withSinceFirst(Duration.ofHours(1));
        assertThat(CanonicalRules.of(Rule.of(hour, ALWAYS.withSinceUrgent(Duration.ofHours(2)))))
                .isEqualTo(Rule.of(hour));
        assertThat(CanonicalRules.of(Rule.of(hour, ALWAYS.withSinceUrgent(Duration.ZERO)))
                        .groups())
                .hasSize(2);
    }

    @Test
    void everyKindOfConditionHasItsOwnFingerprintAndReadsBackFromItsNumbers() {
        List<Condition> conditions =
                ConditionKind.ALL.stream().map(kind -> kind.of(5)).toList();
        assertThat(conditions).extracting(Condition::fingerprint).doesNotHaveDuplicates();
        assertThat(conditions)
                .allMatch(condition -> condition.kind().of(condition.numbers()).equals(condition));
    }
}
