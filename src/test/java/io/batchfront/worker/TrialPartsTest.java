package io.batchfront.worker;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import io.batchfront.testing.Processes;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrialPartsTest {
    @ParameterizedTest
    @CsvSource({"KPIS, 3", "DIAGNOSIS, 3", "WARNINGS, 1"})
    void aLongTrialHasTheSameResultInParts(Trial.Detail detail, int expectedParts) {
        Simulator simulator = Simulator.compile(Processes.process()
                .arrivals(Processes.exponential(600))
                .task("Test", Processes.exponential(300))
                .path("start", "Test", "end")
                .scenario(50, 3));
        Trial trial = new Trial(new Policy(List.of(Rule.of(ConditionGroup.ALWAYS.withMinSize(4)))), 7, 3, detail);

        List<Trial> parts = TrialParts.split(trial, 1e9);

        assertThat(parts).hasSize(expectedParts);
        assertThat(TrialParts.join(parts.stream().map(simulator::evaluate).toList()))
                .isEqualTo(simulator.evaluate(trial));
    }
}
