package io.batchfront.format;

import static io.batchfront.format.ModelFiles.CHOICE;
import static io.batchfront.format.ModelFiles.EVERYTHING_BPMN;
import static io.batchfront.format.ModelFiles.EVERYTHING_JSON;
import static io.batchfront.format.ModelFiles.INSIDE_BPMN;
import static io.batchfront.format.ModelFiles.json;
import static io.batchfront.format.ModelFiles.parameters;
import static io.batchfront.format.ModelFiles.read;
import static io.batchfront.policy.ConditionGroup.ALWAYS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.prosimos.ParametersWriter;
import io.batchfront.format.prosimos.Placeholders;
import io.batchfront.format.prosimos.PolicyExport;
import io.batchfront.model.Distribution;
import io.batchfront.model.SimulationModel;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Execution;
import io.batchfront.policy.GivenOptions;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.policy.StepTable;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WritersTest {
    private static final String TWO_TASKS = parameters(
            "a b",
            "arrival_time_distribution: {" + ModelFiles.distribution("expon", 900, 0, "Infinity") + "}, note: 'kept'");

    @ParameterizedTest
    @CsvSource({"CRISP, global", "FUZZY, local"})
    void writtenParametersReadAsTheSameModel(String calendars, String multitasking) {
        SimulationModel model = read(
                        EVERYTHING_BPMN,
                        EVERYTHING_JSON.replace("CRISP", calendars).replace("\"global\"", '"' + multitasking + '"'))
                .model();
        assertThat(read(EVERYTHING_BPMN, ParametersWriter.write(model)).model()).isEqualTo(model);
    }

    @Test
    void aTriangularDistributionIsWrittenAsTheNormalOfItsMeanAndVariance() {
        String written = ParametersWriter.write(read(INSIDE_BPMN, null).model());
        assertThat(read(INSIDE_BPMN, written)
                        .model()
                        .assignments()
                        .get("assess")
                        .get(0)
                        .duration())
                .isEqualTo(new Distribution.Normal(800, Math.sqrt(65_000), 300, 1500));
    }

    @Test
    void placeholdersSayWhatTheirIdsStandFor() {
        JsonNode parameters =
                json(Placeholders.of(InputFile.of("m.bpmn", CHOICE)).parameters());
        assertThat(parameters.at("/task_resource_distribution").findValuesAsText("label"))
                .containsExactly("A", "B");
        assertThat(parameters.at("/gateway_branching_probabilities").findValuesAsText("leads_to"))
                .containsExactly("A", "B");
    }

    @Test
    void anExportReplacesBatchProcessingAndKeepsTheRest() {
        Rule rule = Rule.of(
                ALWAYS.withMinSize(6),
                ALWAYS.withSinceFirst(Duration.ofMinutes(45)).withSinceLast(Duration.ofMillis(1500)));
        BatchOptions options = BatchOptions.DEFAULT
                .withMaxSize(12)
                .withExecution(Execution.SEQUENTIAL)
                .withDurationScale(scale());
        PolicyExport.Result result = export(rule, options);
        LoadedModel back = read(CHOICE, result.parameters());
        assertThat(back.baseline()).isEqualTo(new Policy(List.of(rule, Rule.NONE)));
        assertThat(back.batching(BatchOptions.DEFAULT)).containsExactly(options, BatchOptions.DEFAULT);
        assertThat(((ObjectNode) json(result.parameters())).<JsonNode>without("batch_processing"))
                .isEqualTo(json(TWO_TASKS));
    }

    @Test
    void exportedPoliciesSimulateAsBefore() {
        Random random = new Random(1);
        for (int round = 0; round < 25; round++) {
            Rule rule = new Rule(Stream.generate(() -> group(random))
                    .limit(1 + random.nextInt(3))
                    .toList());
            BatchOptions options = BatchOptions.DEFAULT
                    .withMaxSize(8 + random.nextInt(20))
                    .withExecution(Execution.values()[random.nextInt(2)])
                    .withDurationScale(scale());
            LoadedModel back = read(CHOICE, export(rule, options).parameters());
            LoadedModel before = new LoadedModel(
                    back.model(),
                    new Policy(List.of(rule, Rule.NONE)),
                    List.of(GivenOptions.NONE, GivenOptions.NONE),
                    List.of());
            assertThat(ModelFiles.log(back, BatchOptions.DEFAULT, 100))
                    .as("%s", rule)
                    .isEqualTo(ModelFiles.log(before, options, 100));
        }
    }

    @Test
    void anExportWarnsOfWhatTheFormatCannotHold() {
        assertThat(export(Rule.of(ALWAYS.withMinSize(3)), BatchOptions.DEFAULT).warnings())
                .isEmpty();
        BatchOptions options = BatchOptions.DEFAULT
                .withExecution(Execution.HYBRID)
                .withMaxSize(2)
                .withFixedCost(5)
                .withSetupTime(Duration.ofMinutes(1))
                .withDurationScale(StepTable.constant(2));
        List<String> warnings =
                export(Rule.of(ALWAYS.withMinSize(3).withDays(1)), options).warnings();
        assertThat(warnings).hasSize(6).allMatch(warning -> warning.endsWith(": 'A'."));
        assertThat(String.join("\n", warnings))
                .containsSubsequence("costs", "set-up", "batch of one", "Hybrid", "maxSize", "between other events");
    }

    private static StepTable scale() {
        return new StepTable(List.of(new StepTable.Step(1, 1), new StepTable.Step(4, 0.75)));
    }

    private static ConditionGroup group(Random random) {
        return new ConditionGroup(
                1 + random.nextInt(8),
                Duration.ofMinutes(30L * random.nextInt(4)),
                Duration.ofMinutes(10L * random.nextInt(3)),
                random.nextBoolean() ? ConditionGroup.ANY_HOUR : 1 + random.nextInt(ConditionGroup.ANY_HOUR),
                random.nextBoolean() ? ConditionGroup.ANY_DAY : 1 + random.nextInt(ConditionGroup.ANY_DAY));
    }

    private static PolicyExport.Result export(Rule rule, BatchOptions options) {
        return PolicyExport.export(
                InputFile.of("p.json", TWO_TASKS),
                read(CHOICE, TWO_TASKS).model(),
                new Policy(List.of(rule, Rule.NONE)),
                List.of(options, BatchOptions.DEFAULT));
    }
}
