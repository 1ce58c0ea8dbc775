package io.batchfront.format;

import static io.batchfront.format.ModelFiles.ONE_TASK;
import static io.batchfront.format.ModelFiles.log;
import static io.batchfront.format.ModelFiles.parameters;
import static io.batchfront.policy.ConditionGroup.ALWAYS;
import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.model.Warning;
import io.batchfront.policy.BatchOption;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Execution;
import io.batchfront.policy.GivenOptions;
import io.batchfront.policy.Rule;
import io.batchfront.simulation.ActivityInstance;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchProcessingTest {
    private static final Duration HOUR = Duration.ofHours(1);

    @ParameterizedTest
    @CsvSource({"size = 4, 4, 4", "size >= 4, 4,", "size > 4, 5,", "size <= 4, 1, 4", "size > 2 & size < 9, 3, 8"})
    void sizeGivesTheSmallestAndTheLargestBatch(String tests, int minSize, Integer maxSize) {
        LoadedModel loaded = read("Parallel", tests, "");
        assertThat(loaded.baseline().rule(0)).isEqualTo(Rule.of(ALWAYS.withMinSize(minSize)));
        assertThat(loaded.options())
                .containsExactly(GivenOptions.NONE
                        .with(BatchOption.EXECUTION, Execution.PARALLEL)
                        .with(BatchOption.MAX_SIZE, maxSize));
        assertThat(Warning.texts(loaded.warnings())).isEmpty();
    }

    @Test
    void aRangeOfWaitsReleasesSeveralAtItsLowEndAndOneAtItsHighEnd() {
        assertThat(rule("large_wt >= 3600 & large_wt <= 7200"))
                .isEqualTo(Rule.of(
                        ALWAYS.withMinSize(2).withSinceFirst(HOUR), ALWAYS.withSinceFirst(HOUR.multipliedBy(2))));
        assertThat(rule("ready_wt < 3600")).isEqualTo(Rule.of(ALWAYS.withMinSize(2), ALWAYS.withSinceLast(HOUR)));
        assertThat(rule("ready_wt > 3600")).isEqualTo(Rule.of(ALWAYS.withSinceLast(HOUR)));
        assertThat(rule("size >= 5 & large_wt > 3600 & large_wt < 7200"))
                .isEqualTo(Rule.of(ALWAYS.withMinSize(5).withSinceFirst(HOUR)));
    }

    @Test
    void hoursFormAWindow() {
        assertThat(rule("daily_hour = 8").groups().get(0).hourList()).containsExactly(8);
        assertThat(rule("daily_hour > 21").groups().get(0).hourList()).containsExactly(22, 23);
        assertThat(rule("daily_hour >= 8 & daily_hour < 11").groups().get(0).hourList())
                .containsExactly(8, 9, 10);
        assertThat(rule("daily_hour >= 22 & daily_hour < 2").groups().get(0).hourList())
                .containsExactly(0, 1, 22, 23);
        assertThat(rule("week_day = Friday").groups().get(0).dayList()).containsExactly(DayOfWeek.FRIDAY);
    }

    @Test
    void factorsComeFromTheNearestSizeAndNeverScaleABatchOfOne() {
        String factors = "duration_distrib: [{key: '2', value: 0.5}, {key: '6', value: 0.25}]";
        assertThat(scales(read("Sequential", "size >= 2", factors)))
                .containsExactly(1, 0.5, 0.5, 0.5, 0.25, 0.25, 0.25);
        assertThat(scales(read("Parallel", "size >= 2", factors))).containsExactly(1, 1, 1.5, 2, 1.25, 1.5, 1.75);
    }

    @Test
    void approximationsGetWarnings() {
        LoadedModel drawn = read("Concurrent", "", "size_distrib: [{key: '2', value: 0.4}, {key: '5', value: 0.6}]");
        assertThat(drawn.baseline().rule(0)).isEqualTo(Rule.of(ALWAYS.withMinSize(4)));
        assertThat(drawn.options().get(0).get(BatchOption.EXECUTION)).isEqualTo(Execution.PARALLEL);
        assertThat(Warning.texts(drawn.warnings())).hasSize(2);
        assertThat(Warning.texts(read("Parallel", "size = 3 | size = 5", "").warnings()))
                .singleElement()
                .asString()
                .contains("5 applies to all");
    }

    @Test
    void theLastOfTwentyCasesEndsUnderAnInactivityRule() {
        List<ActivityInstance> log = log(read("Parallel", "ready_wt >= 7200", ""), BatchOptions.DEFAULT, 20);
        assertThat(log).hasSize(20);
        assertThat(log.get(19).started()).isEqualTo(log.get(19).enabled().plusHours(2));
    }

    @Test
    void theLastTwoOfSevenCasesRunUnderASizeOfFive() {
        assertThat(log(read("Parallel", "size >= 5", ""), BatchOptions.DEFAULT, 7).stream()
                        .collect(Collectors.groupingBy(ActivityInstance::batchId, TreeMap::new, Collectors.counting()))
                        .values())
                .containsExactly(5L, 2L);
    }

    @Test
    void aSequentialBatchPaysItsSetUpOnce() {
        List<ActivityInstance> log =
                log(read("Sequential", "size = 3", ""), BatchOptions.DEFAULT.withSetupTime(Duration.ofMinutes(10)), 3);
        assertThat(Duration.between(log.get(0).started(), log.get(2).ended())).hasMinutes(25);
    }

    private static double[] scales(LoadedModel loaded) {
        return IntStream.rangeClosed(1, 7)
                .mapToDouble(loaded.options().get(0).get(BatchOption.DURATION_SCALE)::at)
                .toArray();
    }

    private static Rule rule(String tests) {
        return read("Parallel", tests, "").baseline().rule(0);
    }

    /** Firing rules such as {@code "size > 2 & daily_hour = 8 | size = 9"}. */
    private static LoadedModel read(String type, String rules, String more) {
        String json = rules.replaceAll("(\\w+) ([<>=]+) (\\w+)", "{attribute: '$1', comparison: '$2', value: '$3'}")
                .replace("&", ",")
                .replace("|", "], [");
        return ModelFiles.read(
                ONE_TASK,
                parameters(
                        "a",
                        "batch_processing: [{task_id: 'a', type: '%s', firing_rules: [[%s]], %s}]"
                                .formatted(type, json, more)));
    }
}
