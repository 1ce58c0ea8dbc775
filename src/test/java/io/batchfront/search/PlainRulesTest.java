package io.batchfront.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Constraints;
import io.batchfront.policy.Execution;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.compare.Contender;
import io.batchfront.search.front.Point;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Parts;
import io.batchfront.search.space.Rules;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlainRulesTest {
    @Test
    void partsAreNumbersTimesOfDayAndSetsOfDays() {
        ConditionGroup twoWindows =
                ConditionGroup.ALWAYS.withHours(1 << 7 | 1 << 18).withDays(0b11111);

        assertThat(Parts.of(Rule.of(Rules.sinceFirst(Duration.ofDays(1)), twoWindows)))
                .isEqualTo(6);
        assertThat(Parts.of(Rule.of(ConditionGroup.ALWAYS.withHours(1 << 23 | 1))))
                .as("one window over midnight")
                .isEqualTo(2);
        assertThat(Parts.of(Rule.of(ConditionGroup.ALWAYS.withDepartures(List.of(600, 930)))))
                .isEqualTo(2);
        assertThat(Parts.of(Rule.of(Rules.size(4).withResourceFree()))).isEqualTo(1);
        assertThat(Parts.of(Rule.of(ConditionGroup.ALWAYS.withResourceFree()))).isEqualTo(1);
    }

    @Test
    void autoTriesNoRuleOfMoreThanSixPartsAndEndsWithMostlyOneOrTwo() {
        Problems.Trace trace = Problems.trace(Problems.twoTasks(80, 2, Problems.settings(StrategyKind.AUTO, 800)));
        List<Integer> parts = trace.last().front().stream()
                .flatMap(member -> member.policy().rules().stream())
                .filter(rule -> !rule.isNone())
                .map(Parts::of)
                .toList();

        assertThat(trace.trials())
                .flatExtracting(trial -> trial.policy().rules())
                .allMatch(rule -> Parts.of(rule) <= 6);
        assertThat(parts).filteredOn(count -> count <= 2).hasSizeGreaterThan(parts.size() * 4 / 5);
    }

    @Test
    void aRuleThatSavesNothingIsNotSuggested() {
        Optimization problem = Problems.twoTasks(200, 5, Problems.settings(StrategyKind.AUTO, 300));
        Scenario scenario = problem.scenario();
        BatchOptions free = BatchOptions.DEFAULT.withMaxSize(8).withExecution(Execution.SEQUENTIAL);
        Progress last = Problems.trace(Problems.with(
                        problem,
                        new Scenario(
                                scenario.model(), List.of(scenario.batching().get(0), free), scenario.settings())))
                .last();

        Member suggested = Problems.suggested(last);
        assertThat(suggested.policy().rule(1)).isEqualTo(Rule.NONE);
        assertThat(suggested.effects())
                .singleElement()
                .matches(effect -> effect.cost() < -suggested.cost().ci95());
    }

    @ParameterizedTest
    @MethodSource("io.batchfront.search.SearchTest#contenders")
    void maxRulesBoundsTheChangesFromToday(Contender contender) {
        SearchSettings settings = new SearchSettings(
                contender.strategy(), contender.guided(), 60, null, null, 0.02, null, null, null, null, 1);
        // Its seconds make the canonical form differ from it.
        Policy today = Policy.none(2).with(1, Rule.of(Rules.sinceFirst(Duration.ofSeconds(610))));

        Progress last = Problems.trace(
                        Problems.with(Problems.twoTasks(60, 2, settings), today, Constraints.NONE, Constraints.NONE))
                .last();

        assertThat(last.front())
                .extracting(Member::policy)
                .allMatch(policy ->
                        policy.rule(0).equals(today.rule(0)) || policy.rule(1).equals(today.rule(1)))
                .anyMatch(policy -> !policy.rule(0).isNone());
    }

    @Test
    void stepsBeginWithTheLargerGainAndEndAtTheMember() {
        Optimization problem = Problems.twoTasks(200, 3, Problems.settings(StrategyKind.SIZE_SWEEP, 8));
        Simulator simulator = Simulator.compile(problem.scenario());
        Member suggested = Problems.suggested(Problems.trace(problem).last());
        Point first = problem.objectives()
                .of(simulator.evaluate(new Trial(
                        suggested.policy().with(1, Rule.NONE),
                        SearchState.firstConfirmation(problem),
                        12,
                        Trial.Detail.KPIS)));

        assertThat(suggested.steps())
                .containsExactly(
                        new Member.AdoptionStep(0, first.time(), first.cost()),
                        new Member.AdoptionStep(
                                1, suggested.time().mean(), suggested.cost().mean()));
        assertThat(Searches.steps(problem, simulator, 2, suggested.policy())).isEqualTo(suggested.steps());
        assertThat(Searches.steps(problem, simulator, 2, problem.baseline())).isEmpty();
    }
}
