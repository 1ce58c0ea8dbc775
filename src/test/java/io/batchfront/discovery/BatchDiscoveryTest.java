package io.batchfront.discovery;

import static io.batchfront.testing.Processes.exponential;
import static io.batchfront.testing.Processes.fixed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.batchfront.discovery.batching.ObservedBatching;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.log.DiscoveredFiles;
import io.batchfront.format.log.LogOptions;
import io.batchfront.model.Distribution;
import io.batchfront.model.Warning;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Execution;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.policy.StepTable;
import io.batchfront.simulation.Scenario;
import io.batchfront.testing.Processes;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BatchDiscoveryTest {
    private static final ConditionGroup WHEN = ConditionGroup.ALWAYS;

    private static String log(Rule rule, BatchOptions options) {
        Scenario plain = Processes.process()
                .arrivals(exponential(900))
                .task("Prepare", fixed(120))
                .task("Bake", new Distribution.Normal(200, 20, 100, 300))
                .path("start", "Prepare", "Bake", "end")
                .scenario(800, 1);
        Scenario scenario = new Scenario(plain.model(), List.of(BatchOptions.DEFAULT, options), plain.settings());
        return Logs.withoutEnablement(Logs.simulated(scenario, Policy.none(2).with(1, rule)));
    }

    static Stream<Arguments> rules() {
        Rule size = Rule.of(WHEN.withMinSize(6));
        Rule wait = Rule.of(WHEN.withSinceFirst(Duration.ofHours(2)));
        return Stream.of(
                Arguments.of(size, Execution.PARALLEL),
                Arguments.of(size, Execution.SEQUENTIAL),
                Arguments.of(wait, Execution.SEQUENTIAL),
                Arguments.of(Rule.of(WHEN.withSinceLast(Duration.ofMinutes(20))), Execution.PARALLEL),
                Arguments.of(
                        Rule.of(WHEN.withMinSize(8), WHEN.withSinceFirst(Duration.ofHours(2))), Execution.PARALLEL),
                Arguments.of(Rule.of(WHEN.withHours(1 << 16)), Execution.PARALLEL));
    }

    @ParameterizedTest
    @MethodSource("rules")
    void theRuleBecomesTheBaseline(Rule rule, Execution execution) {
        LoadedModel loaded = Logs.discover(
                        log(rule, BatchOptions.DEFAULT.withExecution(execution).withMaxSize(200)))
                .load();
        assertThat(loaded.baseline().rule(0).isNone()).isTrue();
        assertThat(loaded.baseline().rule(1).groups()).containsExactlyInAnyOrderElementsOf(rule.groups());
        assertThat(loaded.batching(BatchOptions.DEFAULT).get(1).execution()).isEqualTo(execution);
        assertThat(Logs.meanDuration(loaded.model(), "Bake")).isCloseTo(200, withinPercentage(5));
        assertThat(loaded.model().delays()).isEmpty();
        assertThat(Warning.texts(loaded.warnings())).isEmpty();
    }

    @Test
    void theTimeThatASequenceSavesIsMeasuredAgainstSingles() {
        StepTable scale = new StepTable(List.of(new StepTable.Step(1, 1), new StepTable.Step(2, 0.6)));
        DiscoveredFiles files = Logs.discover(log(
                Rule.of(WHEN.withSinceFirst(Duration.ofMinutes(25))),
                BatchOptions.DEFAULT.withExecution(Execution.SEQUENTIAL).withDurationScale(scale)));
        ObservedBatching observed = files.discovered().batched().get(0);
        assertThat(files.load()
                        .batching(BatchOptions.DEFAULT)
                        .get(1)
                        .durationScale()
                        .at(3))
                .isCloseTo(0.6, within(0.03));
        assertThat(observed.timeSaved()).isCloseTo(0.4 * observed.share(), within(0.03));
    }

    @Test
    void itCanBeSwitchedOff() {
        String csv = log(Rule.of(WHEN.withMinSize(6)), BatchOptions.DEFAULT);
        assertThat(Logs.discover(csv, LogOptions.DEFAULT.withBatching(false))
                        .load()
                        .baseline())
                .isEqualTo(Policy.none(2));
    }
}
