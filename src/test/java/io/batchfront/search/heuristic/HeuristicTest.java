package io.batchfront.search.heuristic;

import static io.batchfront.search.heuristic.Heuristic.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Constraints;
import io.batchfront.policy.Execution;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.SearchSettings;
import io.batchfront.search.space.Rules;
import io.batchfront.search.strategy.GuidedMoves;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HeuristicTest {
    private static final Rule TEN = Rule.of(Rules.size(10));
    private static final List<Rule> GROWN = List.of(Rule.of(Rules.size(20)), Rule.of(Rules.size(11)));
    private static final List<Rule> SHRUNK = List.of(Rule.of(Rules.size(5)), Rule.of(Rules.size(9)));

    /** Starting from batches of ten: what brings the symptom on, the one change that cures it, and the proposals. */
    private record Story(
            Consumer<ObservationBuilder> symptom, Consumer<ObservationBuilder> cure, List<Rule> proposals) {}

    private static Story story(Heuristic heuristic) {
        return switch (heuristic) {
            case FIRST_MEMBER_WAITS ->
                new Story(
                        s -> s.firstWait = 6000,
                        s -> s.firstWait = 20,
                        List.of(tenOr(Rules.sinceFirst(minutes(50))), tenOr(Rules.sinceFirst(minutes(90)))));
            case LAST_MEMBER_WAITS ->
                new Story(
                        s -> s.lastWait = 1200,
                        s -> s.lastWait = 0,
                        List.of(tenOr(Rules.sinceLast(minutes(10))), tenOr(Rules.sinceLast(minutes(18)))));
            case WAITS_WITH_PEAKS ->
                new Story(
                        s -> {
                            s.waiting = 6000;
                            s.peakShare = 0.2f;
                        },
                        s -> s.peakShare = 0.01f,
                        List.of(
                                tenOr(slots(DayOfWeek.TUESDAY, 9)),
                                tenOr(slots(DayOfWeek.TUESDAY, 14)),
                                tenOr(slots(DayOfWeek.TUESDAY, 9, 14))));
            case RELEASED_WHEN_FEW_WORK ->
                new Story(
                        s -> {
                            s.waiting = 6000;
                            s.staffing = 0.2f;
                        },
                        s -> s.staffing = 0.9f,
                        List.of(tenOr(slots(DayOfWeek.MONDAY, 10)), tenOr(slots(DayOfWeek.MONDAY, 10, 11))));
            case WAITS_FOR_SIZE ->
                new Story(s -> s.batchWaiting = 6000, s -> s.rule = Rule.of(Rules.sinceFirst(minutes(200))), SHRUNK);
            case HEAVY_OVERLAPPING_WORK -> new Story(s -> s.processing = 900, s -> s.options = sequential(), GROWN);
            case SEQUENTIAL_WORK ->
                new Story(s -> s.options = sequential(), s -> s.options = BatchOptions.DEFAULT, SHRUNK);
            case PAUSED_BY_CALENDARS ->
                new Story(
                        s -> {
                            s.paused = 0.5f;
                            s.idle = 3000;
                        },
                        s -> s.paused = 0.02f,
                        List.of(tenOr(slots(DayOfWeek.MONDAY, 8)), tenOr(slots(DayOfWeek.MONDAY, 8, 9, 10))));
            case STARTS_IN_POOR_WINDOWS ->
                new Story(
                        s -> {
                            s.paused = 0.5f;
                            s.idle = 3000;
                            s.firstToWindow = 6000;
                            s.lastToWindow = 1200;
                        },
                        s -> s.firstToWindow = 0,
                        IntStream.of(5, 9, 11, 20)
                                .mapToObj(tenths -> tenOr(
                                        Rules.sinceFirst(minutes(10 * tenths)).withSinceLast(minutes(2 * tenths))))
                                .toList());
            case COST_FALLS_WITH_SIZE ->
                new Story(s -> s.options = sequential().withFixedCost(50), s -> s.options = sequential(), GROWN);
            case LARGE_COST_SHARE -> new Story(s -> s.cost = 40, s -> s.cost = 2, GROWN);
            case VERY_FREQUENT ->
                new Story(
                        s -> {
                            s.instances = 500;
                            s.batches = 50;
                        },
                        s -> s.instances = 100,
                        GROWN);
            case CHEAP_AND_CLUSTERED -> new Story(s -> s.clustered = 0.8f, s -> s.cost = 100, GROWN);
            case CHEAP_RARE_AND_SCATTERED ->
                new Story(
                        s -> {
                            s.instances = 20;
                            s.batches = 2;
                        },
                        s -> s.clustered = 0.8f,
                        SHRUNK);
            case COST_IGNORES_SIZE ->
                new Story(
                        s -> s.options = sequential(),
                        s -> s.options = sequential().withFixedCost(50),
                        SHRUNK);
            case BUSY_RESOURCES -> new Story(s -> s.utilisation = 0.95f, s -> s.utilisation = 0.6f, SHRUNK);
            case IDLE_RESOURCES -> new Story(s -> s.utilisation = 0.1f, s -> s.utilisation = 0.6f, GROWN);
            case SWITCHES_OFTEN -> new Story(s -> s.switches = 0.9f, s -> s.switches = 0.3f, GROWN);
            case SWITCHES_SELDOM -> new Story(s -> s.switches = 0.05f, s -> s.switches = 0.3f, SHRUNK);
        };
    }

    private final ObservationBuilder observed = new ObservationBuilder();

    @ParameterizedTest
    @EnumSource
    void proposesItsChangeWhereTheSymptomIs(Heuristic heuristic) {
        observed.batched();
        story(heuristic).symptom().accept(observed);

        assertThat(heuristic.severity(observed.observation())).isPositive().isLessThanOrEqualTo(1);
        assertThat(proposals(heuristic)).isEqualTo(story(heuristic).proposals());
    }

    @ParameterizedTest
    @EnumSource
    void staysSilentWithoutIt(Heuristic heuristic) {
        observed.batched();
        story(heuristic).symptom().andThen(story(heuristic).cure()).accept(observed);

        assertThat(heuristic.severity(observed.observation())).isZero();
    }

    @Test
    void growingAnUnbatchedActivityGivesItARule() {
        assertThat(proposals(LARGE_COST_SHARE)).containsExactly(Rule.of(Rules.size(2)));
    }

    @Test
    void shrinkingPairsEndsTheBatching() {
        observed.rule = Rule.of(Rules.size(2));
        observed.batches = 50;

        assertThat(proposals(WAITS_FOR_SIZE)).containsExactly(Rule.NONE);
    }

    @Test
    void growingUnderALongestWaitKeepsIt() {
        observed.constraints = new Constraints(true, minutes(60), ConditionGroup.ANY_HOUR, ConditionGroup.ANY_DAY);

        assertThat(proposals(LARGE_COST_SHARE)).containsExactly(Rule.of(Rules.size(2), Rules.sinceFirst(minutes(60))));
    }

    @Test
    void slotsComeFromTheAllowedOnes() {
        observed.constraints = new Constraints(true, null, 1 << 9, ConditionGroup.ANY_DAY);

        assertThat(proposals(RELEASED_WHEN_FEW_WORK)).containsExactly(Rule.of(slots(DayOfWeek.MONDAY, 9)));
    }

    @Test
    void scenariosTakeTheWorstFindingsFirst() {
        observed.batched();
        observed.firstWait = 6000;
        observed.waiting = 5400;

        assertThat(moves(1))
                .extracting(policy -> policy.rule(0))
                .isEqualTo(story(FIRST_MEMBER_WAITS).proposals());
        assertThat(moves(2)).hasSize(4).startsWith(moves(1).toArray(Policy[]::new));
        assertThat(moves(SearchSettings.ALL_SCENARIOS)).containsAll(moves(2));
    }

    private List<Policy> moves(int scenarios) {
        return new GuidedMoves(observed.profile(), scenarios).from(observed.candidate(), policy -> true);
    }

    private List<Rule> proposals(Heuristic heuristic) {
        return heuristic.intervene(observed.policy(), observed.observation()).stream()
                .map(policy -> policy.rule(0))
                .toList();
    }

    private static Rule tenOr(ConditionGroup group) {
        return Rules.or(TEN, group);
    }

    private static ConditionGroup slots(DayOfWeek day, Integer... hours) {
        return ConditionGroup.ALWAYS
                .withDays(ConditionGroup.dayMask(List.of(day)))
                .withHours(ConditionGroup.hourMask(List.of(hours)));
    }

    private static BatchOptions sequential() {
        return BatchOptions.DEFAULT.withExecution(Execution.SEQUENTIAL);
    }

    private static Duration minutes(int minutes) {
        return Duration.ofMinutes(minutes);
    }
}
