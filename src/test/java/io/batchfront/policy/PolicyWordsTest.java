package io.batchfront.policy;

import static io.batchfront.policy.ConditionGroup.ALWAYS;
import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.model.Activity;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class PolicyWordsTest {

    @Test
    void aPolicyNamesOnlyItsBatchedActivities() {
        List<Activity> activities = List.of(new Activity(0, "a", "Register"), new Activity(1, "b", "Test sample"));
        Rule rule = Rule.of(ALWAYS.withMinSize(6), ALWAYS.withSinceFirst(Duration.ofMinutes(45)));

        assertThat(PolicyWords.policy(Policy.none(2).with(1, rule), activities, List.of(Wording.PLAIN, Wording.PLAIN)))
                .isEqualTo("Test sample: start when 6 are waiting, or the oldest has waited 45 min");
        assertThat(PolicyWords.policy(Policy.none(2), activities, List.of(Wording.PLAIN, Wording.PLAIN)))
                .isEqualTo("No batching");
    }

    @Test
    void schedulesReadAsStretches() {
        assertThat(words(ALWAYS.withDays(0b11111).withHours(0b11 << 8 | 1 << 16)))
                .isEqualTo("start on Mondays to Fridays from 08:00 to 10:00 and from 16:00 to 17:00");
        assertThat(words(ALWAYS.withHours(1 | 1 << 23))).isEqualTo("start daily from 23:00 to 01:00");
        assertThat(words(ALWAYS.withDays(0b1011).withMinSize(3), ALWAYS.withSinceLast(Duration.ofHours(2))))
                .isEqualTo(
                        "start on Mondays, Tuesdays and Thursdays if 3 are waiting, or when none has arrived for 2 h");
    }

    @Test
    void aScheduleThatIsGivenDayByDayIsSaidOnce() {
        ConditionGroup morning = ALWAYS.withHours(1 << 7).withSinceFirst(Duration.ofSeconds(90));

        assertThat(words(morning.withDays(1), morning.withDays(2), morning.withDays(4)))
                .isEqualTo("start on Mondays to Wednesdays from 07:00 to 08:00 if the oldest has waited 1 min 30 s");
    }

    @Test
    void waitsAreExactAndMeasurementsRounded() {
        assertThat(PolicyWords.duration(Duration.parse("P1DT2H30M1.5S"))).isEqualTo("1 d 2 h 30 min 1.5 s");
        assertThat(PolicyWords.duration(Duration.ZERO)).isEqualTo("0 s");
        assertThat(PolicyWords.seconds(12_019)).isEqualTo("3 h 20 min");
        assertThat(PolicyWords.seconds(3_599.9)).isEqualTo("1 h");
        assertThat(PolicyWords.seconds(-90_500)).isEqualTo("-1 d 1 h");
        assertThat(PolicyWords.seconds(-0.0001)).isEqualTo("0 s");
    }

    private static String words(ConditionGroup... groups) {
        return PolicyWords.rule(Rule.of(groups));
    }

    @Test
    void shopFloorRulesNameTheirResourceTheirUrgentCasesAndTheirGroups() {
        ConditionGroup free = ConditionGroup.ALWAYS.withResourceFree();
        Wording oven = new Wording("the oven", "an express order", List.of());
        assertThat(PolicyWords.rule(Rule.of(free), oven)).isEqualTo("start as soon as the oven is free");
        assertThat(PolicyWords.rule(
                        Rule.of(free.withMinSize(3), ConditionGroup.ALWAYS.withSinceUrgent(Duration.ZERO)), oven))
                .isEqualTo("start when 3 are waiting and the oven is free, or as soon as an express order waits");
        assertThat(PolicyWords.rule(
                        Rule.of(ConditionGroup.ALWAYS.withDepartures(List.of(930, 600))),
                        new Wording("", "", List.of("depot"))))
                .isEqualTo("for each depot, start at 10:00 and 15:30");
        assertThat(PolicyWords.rule(Rule.of(free.withDays(1).withDepartures(List.of(480, 540, 600, 660, 720))), oven))
                .isEqualTo("start on Mondays every 1 h from 08:00 to 12:00 if the oven is free");
    }
}
