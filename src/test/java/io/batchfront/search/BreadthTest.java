package io.batchfront.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.policy.Constraints;
import io.batchfront.policy.Policy;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import io.batchfront.testing.Processes;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BreadthTest {
    @ParameterizedTest
    @CsvSource({"1000, 1, 2, 8", "320000, 3, 3, 40"})
    void aHeavyRequestHasWiderRoundsAndOneTrialForEachReplication(int cases, int parts, int rounds, int width) {
        Scenario scenario = Processes.process()
                .arrivals(Processes.exponential(600))
                .task("Test", Processes.exponential(300))
                .path("start", "Test", "end")
                .scenario(cases, 3);
        Simulator simulator = Simulator.compile(scenario);
        Search search = Searches.start(
                new Optimization(
                        scenario,
                        Policy.none(1),
                        List.of(Constraints.NONE),
                        new Objectives(Kpi.CASE_CYCLE_TIME, Kpi.PROCESSING_TIME),
                        SearchSettings.DEFAULT),
                simulator);

        List<Trial> baseline = search.ask().orElseThrow().trials();
        search.tell(baseline.stream().map(simulator::evaluate).toList());

        assertThat(baseline).hasSize(parts);
        assertThat(Stream.generate(search::ask)
                        .takeWhile(Optional::isPresent)
                        .map(Optional::orElseThrow)
                        .toList())
                .hasSize(rounds)
                .allSatisfy(round -> assertThat(round.trials()).hasSize(width));
    }
}
