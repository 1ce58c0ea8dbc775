package io.batchfront.search;

import static io.batchfront.search.Problems.settings;
import static io.batchfront.search.Problems.trace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.batchfront.model.SimulationModel;
import io.batchfront.model.Warning;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Constraints;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.explore.Shortlist;
import io.batchfront.search.front.Point;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.Rules;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import io.batchfront.testing.Processes;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FinishingTest {

    @Test
    void reportsMeansAndIntervalsFromReplicationsThatChoseNothing() {
        Optimization problem = Problems.twoTasks(80, 1, settings(StrategyKind.AUTO, 100));
        Simulator simulator = Simulator.compile(problem.scenario());

        Problems.Trace trace = trace(problem);

        int first = SearchState.firstConfirmation(problem);

        // Only finalists see the confirming replications, and only once the exploration is over.
        assertThat(trace.trials())
                .allMatch(trial -> isWithin(trial, 0, first)
                        || isWithin(trial, first, first + 10)
                        || trial.firstReplication() >= first + 10);
        assertThat(trace.trials().stream()
                        .filter(trial -> isWithin(trial, first, first + 10))
                        .map(Trial::policy)
                        .distinct())
                .hasSizeLessThan(50);
        assertThat(trace.trials().stream().dropWhile(trial -> !isWithin(trial, first, first + 10)))
                .noneMatch(trial -> trial.firstReplication() < first);
        assertThat(Stream.concat(
                        trace.last().front().stream(), Stream.of(trace.last().baseline())))
                .allSatisfy(member -> {
                    Evaluation fresh = simulator.evaluate(new Trial(member.policy(), first, 10, Trial.Detail.KPIS));
                    assertThat(member.time()).isEqualTo(fresh.estimate(Kpi.CASE_CYCLE_TIME));
                    assertThat(member.cost()).isEqualTo(fresh.estimate(Kpi.COST));
                });
    }

    @Test
    void runnersUpFillASmallFront() {
        Shortlist shortlist = new Shortlist();
        List<Point> points = List.of(
                new Point(2, 5), new Point(9, 9), new Point(5, 2), new Point(1, 1), new Point(1, 1), new Point(10, 10));
        List<Policy> policies = IntStream.range(0, points.size())
                .mapToObj(index -> new Policy(List.of(Rule.of(Rules.size(2 + index)))))
                .toList();
        IntStream.range(0, points.size())
                .forEach(index -> shortlist.add(new Candidate(
                        policies.get(index),
                        points.get(index).time(),
                        points.get(index).cost(),
                        true,
                        new Evaluation(List.of(), List.of(), List.of()))));

        assertThat(Candidate.policies(shortlist.finalists(100, 0))).containsExactly(policies.get(3));
        assertThat(Candidate.policies(shortlist.finalists(100, 100)))
                .containsExactly(policies.get(3), policies.get(0), policies.get(2), policies.get(1));
    }

    @Test
    void anEarlierMemberGetsASecondLookHoweverFarItHasFallenBehind() {
        Shortlist shortlist = new Shortlist();
        for (int size = 2; size <= 41; size++) {
            shortlist.add(new Candidate(
                    new Policy(List.of(Rule.of(Rules.size(size)))),
                    100 - size,
                    100 - size,
                    true,
                    new Evaluation(List.of(), List.of(), List.of())));
        }

        assertThat(Candidate.policies(shortlist.finalists(100, 100)))
                .extracting(policy -> Rules.threshold(policy.rule(0)))
                .containsExactly(41, 33, 40, 39);
    }

    @Test
    void dropsWhatChangesNothingAndKeepsWhatPays() {
        Rule cluttered = Rule.of(
                Rules.size(4).withSinceFirst(Duration.ofMinutes(1)),
                Rules.sinceLast(Duration.ofDays(2)).withMinSize(2),
                Rules.size(3).withDays(1 << 6));
        Policy baseline = new Policy(List.of(cluttered, Rule.of(Rules.size(2))));

        Progress last = trace(Problems.with(steady(), baseline, Constraints.NONE, Constraints.NONE))
                .last();

        // Four that end together reach the next task together, and a batch there saves nothing.
        assertThat(last.front())
                .extracting(Member::policy)
                .containsExactly(new Policy(List.of(Rule.of(Rules.size(4)), Rule.NONE)));
    }

    @Test
    void aRulesEffectIsTheDifferenceThatItAloneMakes() {
        Policy baseline = Policy.none(2).with(0, Rule.of(Rules.size(4)));

        Member member = trace(Problems.with(steady(), baseline, Constraints.NONE, Constraints.NONE))
                .last()
                .front()
                .get(0);

        // Four hourly cases wait 3, 2, 1 and 0 hours, and share one run's 40 + 1 over two instances each.
        assertThat(member.effects()).singleElement().satisfies(effect -> {
            assertThat(effect.activity()).isZero();
            assertThat(effect.time()).isCloseTo(1.5 * 3600, within(1e-6));
            assertThat(effect.cost()).isCloseTo((41.0 / 4 - 41) / 2, within(1e-9));
        });
    }

    @Test
    void membersWarningsAreSummedUpByKind() {
        Warning.Kind shortRun = new Warning.Kind("short-run");
        Warning.Kind tokens = new Warning.Kind("tokens");
        List<Candidate> front = Stream.of(
                        shortRun.of("6% of the run is short"),
                        shortRun.of("The run is 9% short"),
                        tokens.of("The run is left with tokens"))
                .map(warning -> new Candidate(Policy.none(1), 1, 1, true, warned(warning)))
                .toList();

        assertThat(Warning.texts(SearchWarnings.ofFront(warned(tokens.of("Tokens are left in 2%")), front)))
                .containsExactly("Under 2 of the front's 3 policies, for example: The run is 9% short");
    }

    private static boolean isWithin(Trial trial, int from, int to) {
        return trial.firstReplication() >= from && trial.firstReplication() + trial.replications() <= to;
    }

    private static Evaluation warned(Warning warning) {
        return new Evaluation(List.of(), List.of(), List.of(warning));
    }

    /** A case every hour, a run of one minute that costs 40, and a second task of no length. Only the baseline is tried. */
    private static Optimization steady() {
        SimulationModel model = Processes.process()
                .task("Run", Processes.fixed(60))
                .task("File", Processes.fixed(0))
                .path("start", "Run", "File", "end")
                .build();
        return new Optimization(
                new Scenario(
                        model,
                        List.of(BatchOptions.DEFAULT.withFixedCost(40), BatchOptions.DEFAULT),
                        SimulationSettings.DEFAULT.withSize(40, 2)),
                Policy.none(2),
                List.of(Constraints.NONE, Constraints.NONE),
                new Objectives(Kpi.CASE_CYCLE_TIME, Kpi.COST),
                settings(StrategyKind.AUTO, 1));
    }
}
