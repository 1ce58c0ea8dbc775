package io.batchfront.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.policy.Policy;
import io.batchfront.search.compare.Contender;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class RacingTest {
    @Test
    void mostPoliciesAreOutAfterOneReplicationAndEveryMemberHasHadThemAll() {
        Problems.Trace trace = Problems.trace(Problems.twoTasks(80, 8, Problems.settings(StrategyKind.AUTO, 600)));
        Map<Policy, Integer> had = explored(trace, 8);

        assertThat(had).hasSize(600);
        assertThat(Set.copyOf(had.values())).containsExactlyInAnyOrder(1, 2, 4, 8);
        assertThat(had.values()).filteredOn(count -> count == 1).hasSizeGreaterThan(400);
        assertThat(trace.explored().front()).allMatch(member -> had.get(member.policy()) == 8);
    }

    @Test
    void theOtherStrategiesGiveEveryPolicyTheSameSimulation() {
        for (Contender contender : Contender.all(40)) {
            if (contender.strategy() != StrategyKind.AUTO) {
                Problems.Trace trace =
                        Problems.trace(Problems.twoTasks(40, 3, contender.applyTo(SearchSettings.DEFAULT)));

                assertThat(explored(trace, 3).values()).as(contender.name()).containsOnly(3);
            }
        }
    }

    @Test
    void autoStopsByItselfOnlyWhereNoBudgetIsStated() {
        Progress free =
                Problems.trace(Problems.twoTasks(60, 2, SearchSettings.DEFAULT)).last();
        int more = free.evaluated() + 500;
        Progress bound = Problems.trace(Problems.twoTasks(60, 2, Problems.settings(StrategyKind.AUTO, more)))
                .last();

        assertThat(free.evaluated()).isBetween(340, SearchSettings.DEFAULT_BUDGET / 3);
        assertThat(free.warnings()).noneMatch(warning -> warning.text().contains("time limit"));
        assertThat(bound.evaluated()).isEqualTo(more);
        assertThat(free.hypervolume()).isGreaterThan(0.99 * bound.hypervolume());
    }

    @Test
    void itStopsAtTheSamePolicyOnAnyNumberOfThreads() {
        Optimization problem = Problems.twoTasks(60, 5, SearchSettings.DEFAULT);

        assertThat(InProcessSearch.run(
                        problem,
                        Simulator.compile(problem.scenario()),
                        3,
                        System::nanoTime,
                        () -> false,
                        progress -> {}))
                .isEqualTo(Problems.trace(problem, Search::progress).last());
    }

    /** How many of the search's own replications each policy had. */
    private static Map<Policy, Integer> explored(Problems.Trace trace, int replications) {
        return trace.trials().stream()
                .filter(trial -> trial.firstReplication() < replications)
                .collect(Collectors.toMap(Trial::policy, Trial::replications, Integer::sum));
    }
}
