package io.batchfront.search;

import static io.batchfront.search.Problems.settings;
import static io.batchfront.search.Problems.trace;
import static io.batchfront.search.Problems.twoTasks;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.batchfront.model.Warning;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Constraints;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.compare.Contender;
import io.batchfront.search.explore.FinalRelease;
import io.batchfront.search.explore.History;
import io.batchfront.search.front.ParetoFront;
import io.batchfront.search.front.Point;
import io.batchfront.search.space.Rules;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import io.batchfront.testing.Processes;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
    private static final Constraints FIXED =
            new Constraints(false, null, ConditionGroup.ANY_HOUR, ConditionGroup.ANY_DAY);
    private static final Constraints WITHIN_AN_HOUR =
            new Constraints(true, Duration.ofHours(1), ConditionGroup.ANY_HOUR, ConditionGroup.ANY_DAY);

    static List<Contender> contenders() {
        return Contender.all(150);
    }

    private static Optimization problem(Contender contender) {
        return twoTasks(80, 2, contender.applyTo(SearchSettings.DEFAULT));
    }

    private static Optimization problem(int budget) {
        return twoTasks(80, 2, settings(StrategyKind.AUTO, budget));
    }

    @ParameterizedTest
    @MethodSource("contenders")
    void everyStrategyFindsATradeOffWithinItsBudget(Contender contender) {
        Problems.Trace trace = trace(problem(contender));
        Progress last = trace.last();

        assertThat(trace.proposed())
                .doesNotHaveDuplicates()
                .hasSize(last.evaluated())
                .hasSizeLessThanOrEqualTo(150);
        assertThat(trace.rounds())
                .extracting(Round::number)
                .isEqualTo(IntStream.range(0, trace.rounds().size()).boxed().toList());
        List<Point> front = Problems.points(last.front());
        assertThat(front).hasSizeGreaterThan(4).isEqualTo(ParetoFront.of(front));
        assertThat(front.get(front.size() - 1).cost())
                .isLessThan(last.baseline().cost().mean() / 3);
        assertThat(last.front()).filteredOn(Member::suggested).hasSize(1);
        assertThat(last.history())
                .extracting(Progress.Milestone::hypervolume)
                .startsWith(0.25)
                .isSorted();
    }

    @ParameterizedTest
    @MethodSource("contenders")
    void neitherThreadsNorExtraCallsChangeTheResult(Contender contender) {
        Optimization problem = problem(contender);

        Progress threaded = InProcessSearch.run(
                problem, Simulator.compile(problem.scenario()), 3, System::nanoTime, () -> false, progress -> {});
        Progress pestered = trace(problem, search -> {
                    search.progress();
                    assertThat(search.ask()).isEmpty();
                })
                .last();

        assertThat(threaded).isEqualTo(pestered);
    }

    @ParameterizedTest
    @MethodSource("contenders")
    void everyStrategyEndsWhenNothingIsLeftToTry(Contender contender) {
        Constraints noWaiting =
                new Constraints(true, Duration.ofSeconds(30), ConditionGroup.ANY_HOUR, ConditionGroup.ANY_DAY);

        Progress last = trace(Problems.with(problem(contender), Policy.none(2), noWaiting, FIXED))
                .last();

        assertThat(last.evaluated()).isEqualTo(1);
        assertThat(last.front()).extracting(Member::policy).containsExactly(Policy.none(2));
    }

    @ParameterizedTest
    @MethodSource("contenders")
    void aBaselineOfZeroIsNoUnit(Contender contender) {
        Scenario calm = Processes.process()
                .task("A", Processes.fixed(60))
                .path("start", "A", "end")
                .scenario(60, 1);

        Progress last = trace(new Optimization(
                        calm,
                        Policy.none(1),
                        List.of(Constraints.NONE),
                        new Objectives(Kpi.WAITING_TIME, Kpi.COST),
                        contender.applyTo(SearchSettings.DEFAULT)))
                .last();

        assertThat(last.baseline().time().mean()).isZero();
        assertThat(last.front()).hasSizeGreaterThan(2);
        assertThat(last.hypervolume()).isBetween(0.5, 1.0);
    }

    @Test
    void anyTwoKpisCanBeObjectives() {
        for (Kpi time : Kpi.values()) {
            Kpi cost = Kpi.values()[(time.ordinal() + 4) % Kpi.values().length];

            Progress last = trace(Problems.with(problem(30), new Objectives(time, cost)))
                    .last();

            assertThat(last.front()).isNotEmpty().allSatisfy(member -> {
                assertThat(member.time().mean()).isEqualTo(member.kpis().get(time));
                assertThat(member.cost().mean()).isEqualTo(member.kpis().get(cost));
            });
        }
    }

    @Test
    void autoAsksForDiagnosesOnlyEarlyOn() {
        List<Trial> trials = trace(problem(1100)).trials().stream()
                .filter(trial -> trial.firstReplication() == 0)
                .toList()
                .subList(1, 1100);

        assertThat(trials.subList(0, 1024)).extracting(Trial::detail).containsOnly(Trial.Detail.DIAGNOSIS);
        assertThat(trials.subList(1024, 1099)).extracting(Trial::detail).containsOnly(Trial.Detail.KPIS);
    }

    @Test
    void keepsTwoRoundsInFlight() {
        Optimization problem = problem(10_000);
        Simulator simulator = Simulator.compile(problem.scenario());
        Search search = Searches.start(problem, simulator);
        search.tell(search.ask().orElseThrow().trials().stream()
                .map(simulator::evaluate)
                .toList());

        assertThat(search.ask().orElseThrow().trials()).hasSize(64);
        assertThat(search.ask().orElseThrow().trials()).hasSize(64);
        assertThat(search.ask()).isEmpty();
        assertThatThrownBy(() -> search.tell(List.of())).hasMessage("expected 64 evaluations, but was told 0");
    }

    @Test
    void withNothingBatchableTheBaselineStays() {
        Policy baseline = Policy.none(2).with(0, Rule.of(Rules.sinceFirst(Duration.ofSeconds(90))));

        Progress last =
                trace(Problems.with(problem(50), baseline, FIXED, FIXED)).last();

        assertThat(last.front()).extracting(Member::policy).containsExactly(baseline);
        assertThat(Warning.texts(last.warnings())).singleElement().asString().contains("No activity is batchable");
    }

    @Test
    void theBaselineIsTheStartingPoint() {
        Policy baseline = Policy.none(2).with(1, Rule.of(Rules.size(3), Rules.sinceFirst(Duration.ofMinutes(37))));
        Optimization problem = twoTasks(80, 2, settings(StrategyKind.HILL_CLIMBING, 5));

        List<Policy> proposed = trace(Problems.with(problem, baseline, Constraints.NONE, Constraints.NONE))
                .proposed();

        assertThat(proposed)
                .hasSize(5)
                .startsWith(baseline)
                .allMatch(policy -> policy.rule(0).equals(baseline.rule(0))
                        || policy.rule(1).equals(baseline.rule(1)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 40})
    void aBaselineOutsideTheConstraintsIsReportedButNotProposed(int budget) {
        Policy baseline = Policy.none(2).with(0, Rule.of(Rules.size(8)));

        Progress last = trace(Problems.with(problem(budget), baseline, WITHIN_AN_HOUR, Constraints.NONE))
                .last();

        assertThat(last.evaluated()).isEqualTo(budget);
        assertThat(last.baseline().policy()).isEqualTo(baseline);
        assertThat(last.front()).isNotEmpty().extracting(Member::policy).doesNotContain(baseline);
        assertThat(Warning.texts(last.warnings()))
                .anyMatch(warning -> warning.contains("\"Analyse\" breaks the constraints"));
    }

    @Test
    void policiesThatLeanOnTheFinalReleaseStayOffTheFront() {
        Optimization problem = twoTasks(15, 1, settings(StrategyKind.SIZE_SWEEP, 50));

        Problems.Trace trace = trace(problem);

        // Of 15 cases, batches of 4, 6 or 8 leave three or more for the end.
        assertThat(trace.proposed())
                .extracting(policy -> Rules.threshold(policy.rule(0)))
                .contains(4, 6, 8);
        assertThat(trace.explored().front())
                .extracting(member -> Rules.threshold(member.policy().rule(0)))
                .contains(3, 5)
                .doesNotContain(4, 6, 8);
    }

    @Test
    void aLullThatComesOnlyWhenTheArrivalsEndCountsAsTheFinalRelease() {
        Simulator simulator = Simulator.compile(
                twoTasks(200, 1, settings(StrategyKind.AUTO, 1)).scenario());
        ToDoubleFunction<Rule> share = rule -> FinalRelease.share(
                simulator.evaluate(new Trial(Policy.none(2).with(0, rule), 0, 1, Trial.Detail.KPIS)));
        ConditionGroup aDay = Rules.sinceLast(Duration.ofDays(1));

        assertThat(share.applyAsDouble(Rule.of(aDay))).isEqualTo(1);
        assertThat(share.applyAsDouble(Rule.of(aDay, Rules.size(7))))
                .as("200 = 28 × 7 + 4")
                .isEqualTo(4.0 / 200);
        assertThat(share.applyAsDouble(Rule.of(aDay, Rules.sinceFirst(Duration.ofHours(5)))))
                .isZero();
    }

    @Test
    void wrappingUpBeforeAnythingIsToldConfirmsTheBaseline() {
        Progress last = trace(problem(1000), Search::wrapUp).last();

        assertThat(last.evaluated()).isEqualTo(1);
        assertThat(last.front())
                .singleElement()
                .satisfies(member -> assertThat(member.time().ci95()).isPositive());
    }

    @Test
    void theTimeLimitEndsTheSearchWithAConfirmedFront() {
        SearchSettings limited = new SearchSettings(
                StrategyKind.AUTO, true, 1_000_000, Duration.ofSeconds(8), null, 0.02, null, null, null, null, null);
        Optimization problem = twoTasks(80, 2, limited);
        AtomicLong seconds = new AtomicLong();

        Progress last = InProcessSearch.run(
                problem,
                Simulator.compile(problem.scenario()),
                2,
                () -> seconds.getAndIncrement() * 1_000_000_000,
                () -> false,
                progress -> {});

        assertThat(last.phase()).isEqualTo(Progress.Phase.FINISHED);
        assertThat(last.evaluated()).isLessThan(600);
        assertThat(Warning.texts(last.warnings()))
                .anyMatch(warning -> warning.startsWith("The time limit ended the search"));
    }

    @Test
    void stoppingKeepsTheFrontSoFar() {
        Optimization problem = problem(1_000_000);
        Simulator simulator = Simulator.compile(problem.scenario());
        AtomicLong seconds = new AtomicLong();
        AtomicInteger seen = new AtomicInteger();

        Progress atOnce = InProcessSearch.run(problem, simulator, 1, System::nanoTime, () -> true, progress -> {});
        Progress later = InProcessSearch.run(
                problem,
                simulator,
                1,
                () -> seconds.getAndIncrement() * 1_000_000_000,
                () -> seen.get() > 50,
                progress -> seen.set(progress.evaluated()));

        assertThat(atOnce.baseline()).isNull();
        assertThat(atOnce.front()).isEmpty();
        assertThat(later.phase()).isEqualTo(Progress.Phase.SEARCHING);
        assertThat(later.front()).hasSizeGreaterThan(2);
    }

    @Test
    void theHistoryStaysShortAndKeepsItsEnds() {
        History history = new History();
        IntStream.rangeClosed(1, 5000).forEach(round -> history.add(8 * round, round));

        assertThat(history.points())
                .hasSizeBetween(40, 100)
                .extracting(Progress.Milestone::evaluated)
                .isSorted()
                .startsWith(8)
                .endsWith(40_000);
    }
}
