package io.batchfront.simulation;

import static io.batchfront.testing.Processes.exponential;
import static io.batchfront.testing.Processes.fixed;
import static io.batchfront.testing.Processes.process;
import static io.batchfront.testing.Processes.weekdays;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.batchfront.model.Arrivals;
import io.batchfront.model.Distribution;
import io.batchfront.model.Warning;
import io.batchfront.model.arrival.GroupSizes;
import io.batchfront.model.arrival.Timing;
import io.batchfront.model.attribute.AttributeTest;
import io.batchfront.model.calendar.Week;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Policy;
import io.batchfront.testing.Processes;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongRunTest {
    private static final double GAP = 100;

    private static Processes queue(Distribution service) {
        return process().arrivals(exponential(GAP)).task("Serve", service).path("start", "Serve", "end");
    }

    private static Scenario longRun(Scenario scenario) {
        return scenario.withSettings(scenario.settings().withLongRun(true));
    }

    private static Evaluation evaluate(Scenario scenario, Policy policy) {
        return Simulator.compile(scenario)
                .evaluate(new Trial(policy, 0, scenario.settings().replications(), Trial.Detail.WARNINGS));
    }

    private static Evaluation evaluate(Scenario scenario) {
        return evaluate(scenario, Logs.none(scenario));
    }

    private static Scenario limitedTo(int maxSize, Scenario scenario) {
        return Scenario.of(scenario.model(), BatchOptions.DEFAULT.withMaxSize(maxSize), scenario.settings());
    }

    @Test
    void atNinetyPercentLoadItGivesTheMeanOfTheoryWhereAColdStartIsFarOff() {
        Scenario cold = queue(exponential(90)).scenario(200, 3000);
        double theory = 90 / (1 - 0.9);

        Evaluation settled = evaluate(longRun(cold));

        assertThat(evaluate(cold).mean(Kpi.CASE_CYCLE_TIME)).isLessThan(0.75 * theory);
        assertThat(settled.overload()).isEmpty();
        assertThat(settled.mean(Kpi.CASE_CYCLE_TIME)).isCloseTo(theory, withinPercentage(4));
    }

    @Test
    void fixedServiceAtNinetyPercentLoadFollowsPollaczekAndKhinchine() {
        assertThat(evaluate(longRun(queue(fixed(90)).scenario(1000, 2400))).mean(Kpi.WAITING_TIME))
                .isCloseTo(0.9 * 90 / (2 * (1 - 0.9)), withinPercentage(4));
    }

    @Test
    void aBatchLargerThanTheRunIsStillFilledByThoseBehind() {
        Scenario scenario = longRun(limitedTo(300, queue(fixed(0)).scenario(100, 1500)));

        Evaluation run = evaluate(scenario, Logs.batching(scenario, "Serve", ConditionGroup.ALWAYS.withMinSize(300)));

        assertThat(run.mean(Kpi.WAITING_TIME)).isCloseTo(299 / 2.0 * GAP, withinPercentage(5));
        assertThat(run.mean(Kpi.MEAN_BATCH_SIZE)).isCloseTo(300, within(1e-6));
        assertThat(run.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 50, 100})
    void wholeWeeksAreMeasuredWhateverTheNumberOfCases(int cases) {
        Scenario scenario = longRun(process()
                .arrivals(fixed(3600), weekdays(8, 16))
                .task("Pay", fixed(0))
                .path("start", "Pay", "end")
                .scenario(cases, 2));
        Policy onSundays = Logs.batching(scenario, "Pay", ConditionGroup.ALWAYS.withDays(1 << 6));

        // From the middle of the arrivals, Wednesday 11:30, to Sunday 00:00.
        assertThat(evaluate(scenario, onSundays).mean(Kpi.CASE_CYCLE_TIME)).isCloseTo(84.5 * 3600, within(1e-6));
    }

    @Test
    void regularArrivalsHaveNoSeamBetweenTheWarmUpAndTheMeasuredCases() {
        Scenario scenario = longRun(process()
                .arrivals(fixed(100))
                .task("Serve", fixed(100))
                .path("start", "Serve", "end")
                .scenario(20, 5));

        assertThat(evaluate(scenario).mean(Kpi.WAITING_TIME)).isZero();
    }

    @Test
    void theMeasuredCasesAreTheSameUnderPoliciesThatNeedDifferentWarmUps() {
        Scenario scenario = longRun(queue(exponential(10)).scenario(50, 1));
        Function<Policy, List<OffsetDateTime>> arrivals = policy -> {
            List<OffsetDateTime> times = new ArrayList<>();
            Simulator.compile(scenario).log(policy, 0, instance -> times.add(instance.enabled()));
            return times;
        };

        assertThat(arrivals.apply(Logs.batching(scenario, "Serve", ConditionGroup.ALWAYS.withMinSize(400))))
                .hasSize(50)
                .startsWith(scenario.settings().start())
                .isEqualTo(arrivals.apply(Logs.none(scenario)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.03, 1.2, 4})
    void anOverloadIsFoundWithItsLoad(double load) {
        Evaluation run = evaluate(longRun(queue(exponential(load * GAP)).scenario(500, 5)));

        assertThat(run.overload().orElseThrow().load()).isGreaterThan(1).isCloseTo(load, withinPercentage(8));
        assertThat(Warning.texts(run.warnings()))
                .singleElement()
                .asString()
                .contains("overloaded", "'Serve' has a load of");
    }

    @Test
    void aQueueWithPrioritiesCanBeOverloadedToo() {
        Scenario scenario = longRun(queue(exponential(150))
                .priority(1, new AttributeTest(List.of()))
                .scenario(500, 3));

        assertThat(evaluate(scenario).overload().orElseThrow().load()).isCloseTo(1.5, withinPercentage(12));
    }

    @Test
    void aVanThatLeavesCasesBehindEveryDayIsOverloadedAndOneWithRoomIsNot() {
        Scenario daily = longRun(process()
                .arrivals(exponential(3600))
                .task("Drive", fixed(600))
                .path("start", "Drive", "end")
                .scenario(500, 3));
        Policy atTen = Logs.batching(
                daily, "Drive", ConditionGroup.ALWAYS.withResourceFree().withDepartures(List.of(600)));

        assertThat(evaluate(limitedTo(20, daily), atTen)
                        .overload()
                        .orElseThrow()
                        .load())
                .isCloseTo(24 / 20.0, withinPercentage(5));
        assertThat(evaluate(limitedTo(26, daily), atTen).overload()).isEmpty();
    }

    @Test
    void anOvenThatNeverRestsIsNotOverloadedWhileItHasRoom() {
        Scenario oven = longRun(queue(fixed(1000)).scenario(500, 5));
        Policy whenFree = Logs.batching(oven, "Serve", ConditionGroup.ALWAYS.withResourceFree());

        assertThat(evaluate(limitedTo(13, oven), whenFree).overload()).isEmpty();
        assertThat(evaluate(limitedTo(8, oven), whenFree)
                        .overload()
                        .orElseThrow()
                        .load())
                .isCloseTo(10 / 8.0, withinPercentage(5));
    }

    @Test
    void aWeeksWorkThatComesOnMondayIsNoOverload() {
        Arrivals mondays = new Arrivals(
                new Timing.Timetable(List.of(9 * Week.HOUR), Timing.Timetable.PUNCTUAL), GroupSizes.uniform(250, 350));
        Function<Double, Evaluation> atLoad = load -> evaluate(longRun(process()
                .arrivals(mondays)
                .task("Sort", fixed(load * 7 * 86_400 / 300))
                .path("start", "Sort", "end")
                .scenario(1000, 10)));

        assertThat(atLoad.apply(0.93).overload()).isEmpty();
        assertThat(atLoad.apply(1.2).overload()).isPresent();
    }

    @Test
    void aRuleThatWaitsForALullThatNeverComesHasNoLongRun() {
        Scenario scenario = longRun(queue(fixed(1)).scenario(100, 1));

        Evaluation run = evaluate(
                scenario, Logs.batching(scenario, "Serve", ConditionGroup.ALWAYS.withSinceLast(Duration.ofDays(1))));

        assertThat(Warning.texts(run.warnings()))
                .singleElement()
                .asString()
                .contains("hardly any of the work that reaches 'Serve'");
    }

    @Test
    void aModelWhoseCasesAllArriveAtOnceIsToldSoAndKeepsItsPlainFigures() {
        Scenario atOnce = process()
                .arrivals(fixed(0))
                .task("Serve", fixed(10))
                .path("start", "Serve", "end")
                .scenario(9, 1);

        Evaluation run = evaluate(longRun(atOnce));

        assertThat(Warning.texts(run.warnings())).first().asString().contains("no long run", "all arrive at once");
        assertThat(run.mean(Kpi.CASE_CYCLE_TIME)).isEqualTo(50);
    }

    @Test
    void aReplicationIsTheSameAloneAsAfterOthersThatWereCutShort() {
        for (int seed = 0; seed < 25; seed++) {
            RandomScenarios random = new RandomScenarios(seed);
            Scenario scenario = longRun(random.scenario);
            Policy policy = random.policy();
            Trial second = new Trial(policy, 1, 1, Trial.Detail.KPIS);
            Simulator used = Simulator.compile(scenario);
            used.evaluate(new Trial(random.policy(), 0, 1, Trial.Detail.DIAGNOSIS));

            assertThat(used.evaluate(second))
                    .as("seed %d", seed)
                    .isEqualTo(Simulator.compile(scenario).evaluate(second));
        }
    }

    @Test
    void whatIsPaidByTheDayIsPartOfAllCost() {
        Scenario plain = process()
                .arrivals(fixed(3600), weekdays(8, 16))
                .task("Drive", fixed(0))
                .path("start", "Drive", "end")
                .scenario(48, 1)
                .withDayCosts(List.of(60.0, 60.0, 60.0, 60.0, 60.0, 0.0, 0.0));

        // The 48 cases come on six working days.
        assertThat(evaluate(plain).mean(Kpi.COST_PER_CASE)).isEqualTo(6 * 60 / 48.0);
        assertThat(evaluate(longRun(plain)).mean(Kpi.COST)).isEqualTo(60 / 8.0);
    }
}
