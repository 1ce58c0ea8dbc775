package io.batchfront.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Constraints;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.compare.Comparison;
import io.batchfront.search.compare.Comparisons;
import io.batchfront.search.compare.Contender;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Rules;
import io.batchfront.simulation.Attainment;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Requirement;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RequirementsTest {
    private static final Requirement IN_AN_HOUR = new Requirement(Duration.ofHours(1), 0.8, null);

    private static Optimization requiring(Optimization problem, Requirement... requirements) {
        return Problems.with(problem, problem.scenario().withRequirements(List.of(requirements)));
    }

    private static Attainment attainment(Requirement requirement, Evaluation evaluation) {
        return Attainment.of(List.of(requirement), evaluation).get(0);
    }

    @ParameterizedTest
    @MethodSource("io.batchfront.search.SearchTest#contenders")
    void everyMemberMeetsThemAndTheCheapestIsSuggested(Contender contender) {
        // Today's batches of eight take over an hour to fill, so the search starts outside the requirement.
        Policy today = Policy.none(2).with(0, Rule.of(Rules.size(8)));
        Optimization problem = Problems.with(
                requiring(Problems.twoTasks(120, 2, contender.applyTo(SearchSettings.DEFAULT)), IN_AN_HOUR),
                today,
                Constraints.NONE,
                Constraints.NONE);

        Progress last = Problems.trace(problem).last();

        assertThat(attainment(IN_AN_HOUR, last.baseline().evaluation()).met()).isFalse();
        assertThat(last.front())
                .hasSizeGreaterThan(1)
                .allMatch(member -> attainment(IN_AN_HOUR, member.evaluation()).met());
        assertThat(last.front()).last().matches(Member::suggested);
        assertThat(last.history())
                .extracting(Progress.Milestone::hypervolume)
                .startsWith(0.0)
                .isSorted();
    }

    @Test
    void theCheapestUsesTheRoomAndKeepsThePromiseOnFreshSeeds() {
        Optimization problem =
                requiring(Problems.twoTasks(300, 3, Problems.settings(StrategyKind.AUTO, 500)), IN_AN_HOUR);
        Scenario longer = problem.scenario()
                .withSettings(problem.scenario().settings().withSize(100_000, 1).withSeed(77));

        Member suggested = Problems.suggested(Problems.trace(problem).last());

        assertThat(attainment(
                                IN_AN_HOUR,
                                Simulator.compile(longer)
                                        .evaluate(new Trial(suggested.policy(), 0, 1, Trial.Detail.KPIS)))
                        .share())
                .isBetween(0.8, 0.85);
    }

    @Test
    void theFirstWarningSaysHowNearAnImpossibleOneWas() {
        Requirement inFiveMinutes = new Requirement(Duration.ofMinutes(5), 0.95, null);

        Progress last = Problems.trace(
                        requiring(Problems.twoTasks(100, 2, SearchSettings.DEFAULT), IN_AN_HOUR, inFiveMinutes))
                .last();

        Attainment nearest = Attainment.of(
                        List.of(IN_AN_HOUR, inFiveMinutes),
                        Problems.suggested(last).evaluation())
                .get(1);
        assertThat(last.evaluated()).isLessThan(2000);
        assertThat(nearest.met()).isFalse();
        // Two M/M/1 queues in a row, with stays of 300 s and 150 s, pass 40% in that time.
        assertThat(nearest.share()).isGreaterThan(0.38);
        assertThat(last.warnings().get(0).kind().key()).isEqualTo("requirement-not-met");
        assertThat(last.warnings().get(0).text())
                .isEqualTo(
                        "No policy that was found meets all requirements. For 95% of cases within 5 min, the nearest reaches "
                                + SearchWarnings.share(nearest) + ".");
    }

    @Test
    void aComparisonGivesNothingToAFrontThatMissesThem() {
        Policy today = Policy.none(2).with(0, Rule.of(Rules.size(8)));
        Optimization problem = Problems.with(
                requiring(Problems.twoTasks(120, 2, SearchSettings.DEFAULT), IN_AN_HOUR),
                today,
                Constraints.NONE,
                Constraints.NONE);
        Contender idle = new Contender(StrategyKind.AUTO, true, 1);
        Contender sweep = new Contender(StrategyKind.SIZE_SWEEP, true, 10);

        Comparison comparison = new Comparisons(problem, 1, () -> 0, (seed, contender, evaluated) -> {})
                .run(List.of(idle, sweep), List.of(1L));

        assertThat(comparison.mean(idle).hypervolume()).isZero();
        assertThat(comparison.mean(sweep).hypervolume()).isEqualTo(1);
    }

    @Test
    void alternativesAreStartingPointsAndShareTheFrontsReplications() {
        Policy odd = new Policy(
                List.of(Rule.of(Rules.size(5), Rules.sinceFirst(Duration.ofMinutes(71))), Rule.of(Rules.size(2))));
        Policy tooSlow = Policy.none(2).with(1, Rule.of(Rules.sinceFirst(Duration.ofHours(9))));
        Optimization plain = Problems.twoTasks(80, 2, Problems.settings(StrategyKind.HILL_CLIMBING, 30));
        Constraints withinTwoHours =
                new Constraints(true, Duration.ofHours(2), ConditionGroup.ANY_HOUR, ConditionGroup.ANY_DAY);
        Optimization problem = new Optimization(
                plain.scenario(),
                plain.baseline(),
                List.of(Constraints.NONE, withinTwoHours),
                plain.objectives(),
                plain.search(),
                List.of(new Optimization.Alternative("Odd", odd), new Optimization.Alternative("Too slow", tooSlow)));
        Simulator simulator = Simulator.compile(problem.scenario());

        Problems.Trace trace = Problems.trace(problem);

        assertThat(trace.proposed().subList(3, 30))
                .anyMatch(policy -> policy.rule(0).equals(odd.rule(0)));
        assertThat(trace.last().evaluated()).isEqualTo(30);
        assertThat(trace.last().front()).extracting(Member::policy).doesNotContain(odd, tooSlow);
        assertThat(trace.last().alternatives()).extracting(Member::policy).containsExactly(odd, tooSlow);
        assertThat(trace.last().alternatives())
                .allSatisfy(alternative -> assertThat(alternative.time())
                        .isEqualTo(simulator
                                .evaluate(new Trial(
                                        alternative.policy(),
                                        SearchState.firstConfirmation(problem),
                                        10,
                                        Trial.Detail.KPIS))
                                .estimate(Kpi.CASE_CYCLE_TIME)));
    }
}
