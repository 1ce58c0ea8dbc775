package io.batchfront.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.batchfront.model.Warning;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.testing.Processes;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrialPartsTest {
    @Test
    void aWarningOfSeveralPartsStandsOnce() {
        Warning.Kind kind = new Warning.Kind("test");
        Evaluation first = new Evaluation(List.of(), List.of(), List.of(kind.about("A", "first")));
        Evaluation second =
                new Evaluation(List.of(), List.of(), List.of(kind.about("A", "again"), kind.about("B", "new")));

        assertThat(TrialParts.join(List.of(first, second)).warnings())
                .extracting(Warning::text)
                .containsExactly("first", "new");
    }

    @Test
    void anInterruptStopsAReplicationInTheMiddle() {
        Simulator simulator = Simulator.compile(Processes.process()
                .arrivals(Processes.exponential(600))
                .task("Test", Processes.exponential(300))
                .path("start", "Test", "end")
                .scenario(1_000_000, 1));
        AtomicInteger instances = new AtomicInteger();

        assertThatThrownBy(() -> simulator.log(Policy.none(1), 0, instance -> {
                    instances.incrementAndGet();
                    Thread.currentThread().interrupt();
                }))
                .isInstanceOf(CancellationException.class);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(instances).hasValueLessThan(10_000);
    }

    @ParameterizedTest
    @CsvSource({"KPIS, 3", "DIAGNOSIS, 3", "WARNINGS, 3"})
    void aLongTrialHasTheSameResultInParts(Trial.Detail detail, int expectedParts) {
        Simulator simulator = Simulator.compile(Processes.process()
                .arrivals(Processes.exponential(600))
                .task("Test", Processes.exponential(300))
                .path("start", "Test", "end")
                .scenario(50, 3));
        Trial trial = new Trial(new Policy(List.of(Rule.of(ConditionGroup.ALWAYS.withMinSize(4)))), 7, 3, detail);

        List<Trial> parts = TrialParts.split(trial, 1);

        assertThat(parts).hasSize(expectedParts);
        assertThat(TrialParts.join(parts.stream().map(simulator::evaluate).toList()))
                .isEqualTo(simulator.evaluate(trial));
    }
}
