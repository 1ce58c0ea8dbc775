package io.batchfront.search.strategy.auto;

import static io.batchfront.testing.Processes.exponential;
import static io.batchfront.testing.Processes.fixed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Constraints;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.front.ParetoFront;
import io.batchfront.search.front.Scale;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.PolicySpace;
import io.batchfront.search.space.ProcessProfile;
import io.batchfront.search.space.RandomStream;
import io.batchfront.search.space.Rules;
import io.batchfront.search.strategy.SearchContext;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import io.batchfront.testing.Processes;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RuleRecombinationTest {
    private static final Rule PAIRS = Rule.of(Rules.size(2));
    /** Cases come every ten minutes, so this delays each of them and batches none. */
    private static final Rule USELESS = Rule.of(Rules.sinceFirst(Duration.ofMinutes(9)));

    private static final List<BatchOptions> OPTIONS = Collections.nCopies(2, BatchOptions.DEFAULT.withFixedCost(10));
    private static final SimulationSettings ONE_RUN = SimulationSettings.DEFAULT.withSize(100, 1);

    /** Every case does both tasks side by side, so neither's rule touches the other. */
    private final Simulator simulator = Simulator.compile(new Scenario(
            Processes.process()
                    .arrivals(fixed(600))
                    .task("A", fixed(60))
                    .task("B", fixed(60))
                    .path("start", "A", "end")
                    .path("start", "B", "end")
                    .build(),
            OPTIONS,
            ONE_RUN));

    private final Candidate start = simulate(USELESS, USELESS, Trial.Detail.DIAGNOSIS);
    private final RuleRecombination recombination = new RuleRecombination(context(), Kpi.WAITING_TIME, Kpi.COST);

    @Test
    void composesTheBestRuleOfEachActivityFromDifferentPolicies() {
        recombination.add(simulate(PAIRS, USELESS, Trial.Detail.DIAGNOSIS));
        recombination.add(simulate(USELESS, PAIRS, Trial.Detail.DIAGNOSIS));

        assertThat(Stream.generate(() -> recombination.composed(start, 1)).limit(50))
                .containsOnly(new Policy(List.of(PAIRS, PAIRS)));
    }

    @Test
    void graftsOneRuleAtATime() {
        recombination.add(simulate(PAIRS, PAIRS, Trial.Detail.DIAGNOSIS));

        assertThat(Stream.generate(() -> recombination.grafted(start)).limit(50))
                .containsOnly(new Policy(List.of(PAIRS, USELESS)), new Policy(List.of(USELESS, PAIRS)));
    }

    @Test
    void aParentKeepsRulesThatNoneHasBettered() {
        Candidate parent = simulate(PAIRS, PAIRS, Trial.Detail.DIAGNOSIS);

        assertThat(List.of(recombination.composed(parent, 1), recombination.grafted(parent)))
                .containsOnly(parent.policy());
    }

    @Test
    void resultsThatAreInadmissibleOrUndiagnosedGiveNothing() {
        Candidate good = simulate(PAIRS, PAIRS, Trial.Detail.DIAGNOSIS);
        recombination.add(new Candidate(good.policy(), good.time(), good.cost(), false, good.evaluation()));
        recombination.add(simulate(PAIRS, PAIRS, Trial.Detail.KPIS));

        assertThat(List.of(recombination.composed(start, 1), recombination.grafted(start)))
                .containsOnly(start.policy());
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.MATCH_NONE,
            names = {"CASE_SPAN", "MEAN_BATCH_SIZE", "INSTANCES_PER_CASE", "CASE_CYCLE_TIME_P.*"})
    void inASequenceOfEvenBatchesThePartsAddUpToTheKpi(Kpi kpi) {
        Scenario sequence = new Scenario(
                Processes.process()
                        .arrivals(exponential(600))
                        .task("A", exponential(200))
                        .task("B", exponential(300))
                        .path("start", "A", "B", "end")
                        .build(),
                OPTIONS,
                ONE_RUN);
        Policy policy = new Policy(List.of(PAIRS, Rule.of(Rules.size(4))));

        Evaluation evaluation = Simulator.compile(sequence).evaluate(new Trial(policy, 0, 1, Trial.Detail.DIAGNOSIS));

        assertThat(Arrays.stream(Contributions.split(kpi, evaluation)).sum())
                .isCloseTo(evaluation.mean(kpi), withinPercentage(0.01));
    }

    private Candidate simulate(Rule first, Rule second, Trial.Detail detail) {
        Policy policy = new Policy(List.of(first, second));
        Evaluation evaluation = simulator.evaluate(new Trial(policy, 0, 1, detail));
        return new Candidate(policy, evaluation.mean(Kpi.WAITING_TIME), evaluation.mean(Kpi.COST), true, evaluation);
    }

    private SearchContext context() {
        PolicySpace space = new PolicySpace(start.policy(), Collections.nCopies(2, Constraints.NONE), OPTIONS);
        ParetoFront<Candidate> front = new ParetoFront<>(Candidate.SIMPLEST_FIRST);
        front.add(start);
        return new SearchContext(
                new ProcessProfile(space, List.of(), simulator.arrivalSeconds(), false, start.evaluation()),
                start,
                front,
                new ParetoFront<>(Candidate.SIMPLEST_FIRST),
                new Scale(start.time(), start.cost()),
                new RandomStream(1),
                100,
                false);
    }
}
