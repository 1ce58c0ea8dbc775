package io.batchfront.format;

import static io.batchfront.format.ModelFiles.CHOICE;
import static io.batchfront.format.ModelFiles.json;
import static io.batchfront.format.ModelFiles.parameters;
import static io.batchfront.format.ModelFiles.read;
import static io.batchfront.policy.ConditionGroup.ALWAYS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.bpmn.BpmnDocument;
import io.batchfront.format.bpmn.PlainDiagram;
import io.batchfront.format.json.JsonField;
import io.batchfront.format.json.OptionsJson;
import io.batchfront.format.layout.BpmnWriter;
import io.batchfront.format.prosimos.write.PolicyExport;
import io.batchfront.model.Limits;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.Warning;
import io.batchfront.policy.BatchOption;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Execution;
import io.batchfront.policy.GivenOptions;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.policy.StepTable;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyExportTest {
    private static final String TWO_TASKS = parameters(
            "a b",
            "arrival_time_distribution: {" + ModelFiles.distribution("expon", 900, 0, "Infinity") + "}, note: 'kept'");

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
                    .withMaxSize(2 + random.nextInt(20))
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
        assertThat(export(Rule.of(ALWAYS.withMinSize(3)), BatchOptions.DEFAULT.withMaxSize(3))
                        .warnings())
                .isEmpty();
        BatchOptions options = BatchOptions.DEFAULT
                .withExecution(Execution.HYBRID)
                .withMaxSize(2)
                .withFixedCost(5)
                .withSetupTime(Duration.ofMinutes(1))
                .withDurationScale(StepTable.constant(2));
        List<String> warnings = Warning.texts(
                export(Rule.of(ALWAYS.withMinSize(3).withDays(1)), options).warnings());
        assertThat(warnings).hasSize(6).allMatch(warning -> warning.endsWith(": 'A'."));
        assertThat(String.join("\n", warnings))
                .containsSubsequence("costs", "set-up", "batch of one", "Hybrid", "maxSize", "between other events");
    }

    @Test
    void aThresholdHasTheFormThatProsimosActsOnAndItsCapIsNamed() {
        PolicyExport.Result result = export(Rule.of(ALWAYS.withMinSize(6)), BatchOptions.DEFAULT);

        JsonNode entry = json(result.parameters()).at("/batch_processing/0");
        assertThat(entry.at("/size_distrib/0")).isEqualTo(json("{key: '1', value: 0}"));
        assertThat(entry.get("firing_rules")).isEqualTo(json("[[{attribute: 'size', comparison: '=', value: 6}]]"));
        assertThat(Warning.texts(result.warnings())).singleElement().asString().contains("caps its batches", "'A'");
        LoadedModel back = read(CHOICE, result.parameters());
        assertThat(back.baseline().rule(0)).isEqualTo(Rule.of(ALWAYS.withMinSize(6)));
        assertThat(back.batching(BatchOptions.DEFAULT.withMaxSize(2)).get(0)).isEqualTo(BatchOptions.DEFAULT);
        assertThat(back.warnings()).isEqualTo(read(CHOICE, TWO_TASKS).warnings());
    }

    static Stream<Arguments> shopFloorRules() {
        return Stream.of(
                Arguments.of("resourceFree", ALWAYS.withResourceFree().withMinSize(4), List.of(ALWAYS.withMinSize(4))),
                // Ten workers who take five minutes each.
                Arguments.of(
                        "resourceFree",
                        ALWAYS.withResourceFree(),
                        List.of(ALWAYS.withSinceFirst(Duration.ofSeconds(30)))),
                Arguments.of(
                        "'at'",
                        ALWAYS.withDepartures(List.of(600, 930)),
                        List.of(ALWAYS.withHours(1 << 10), ALWAYS.withHours(1 << 15))),
                Arguments.of("sinceUrgent", ALWAYS.withSinceUrgent(Duration.ZERO), List.of()));
    }

    @ParameterizedTest
    @MethodSource("shopFloorRules")
    void aConditionThatTheFormatLacksIsApproximatedAndNamed(
            String name, ConditionGroup group, List<ConditionGroup> nearest) {
        PolicyExport.Result result = export(Rule.of(group), BatchOptions.DEFAULT);

        assertThat(read(CHOICE, result.parameters()).baseline().rule(0).groups())
                .isEqualTo(nearest);
        assertThat(Warning.texts(result.warnings())).anyMatch(text -> text.contains(name) && text.endsWith(": 'A'."));
    }

    /** An option that is added later fails here until the export carries it or warns of it. */
    @Test
    void noOptionIsDroppedInSilence() {
        BatchOptions base = BatchOptions.DEFAULT.withMaxSize(3);
        Rule rule = Rule.of(ALWAYS.withMinSize(3));
        GivenOptions others = OptionsJson.read(JsonField.root(json("""
        {execution: 'sequential', maxSize: 2, fixedCost: 1, costPerInstance: 1, durationScale: 2, setupTime: '1 min',
         teardownTime: '1 min', interruptible: false, groupBy: 'depot'}""")));
        for (BatchOption<?> option : BatchOption.ALL) {
            if (!option.equals(BatchOption.FACTOR)) {
                BatchOptions changed = new GivenOptions(Map.of(option.key(), others.get(option))).applyTo(base);
                PolicyExport.Result result = export(rule, changed);
                if (!read(CHOICE, result.parameters())
                        .batching(BatchOptions.DEFAULT)
                        .get(0)
                        .equals(changed)) {
                    assertThat(Warning.texts(result.warnings()))
                            .singleElement()
                            .asString()
                            .contains(option.form().name().startsWith("COST") ? "costs" : option.key());
                }
            }
        }
    }

    @Test
    void whatProsimosLacksInTheModelIsNamed() {
        SimulationModel model = read(
                        CHOICE,
                        parameters(
                                "a b",
                                "arrival_sources: [{gap: {" + ModelFiles.distribution("fix", 900)
                                        + "}, group_size: 3}]"))
                .model();
        Settings settings = Settings.read(json("{simulation: {allocation: 'earliestStart'}}"));

        assertThat(Warning.texts(Optimizations.export(null, LoadedModel.of(model), settings)
                        .warnings()))
                .satisfiesExactly(
                        text -> assertThat(text).contains("arrivals in groups"),
                        text -> assertThat(text).contains("earliestStart"));
    }

    @Test
    void teamsAndDemandAreApplied() {
        LoadedModel loaded = read(CHOICE, TWO_TASKS);
        Settings settings =
                Settings.read(json("{teams: {team: {size: 2, hours: 'Mon-Fri 8-17', costPerDay: 5}}, demand: 1.5}"));

        PolicyExport.Result result = Optimizations.export(InputFile.of("p.json", TWO_TASKS), loaded, settings);

        assertThat(read(CHOICE, result.parameters()).model())
                .isEqualTo(Optimizations.scenario(loaded, settings).model())
                .isNotEqualTo(loaded.model());
        assertThat(String.join("\n", Warning.texts(result.warnings())))
                .contains("costPerDay", "already have the changes");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<startEvent id='s'/><userTask id='a'/><serviceTask id='b'/><endEvent id='end'/>|s>a>b>end",
                "<startEvent id='s'/><exclusiveGateway id='x'/><task id='a'/><task id='b'/><endEvent id='e'/><endEvent id='f'/>|s>x>a>e x>b>f",
                "<startEvent id='s'/><subProcess id='sub'><task id='a'/><task id='b'/></subProcess><endEvent id='e'/>|s>sub>e",
                "<task id='a'/><task id='b'/>|a>b"
            })
    void aDiagramThatProsimosCannotReadIsRewrittenAndRunsAsBefore(String process) {
        String[] parts = process.split("\\|", -1);
        String bpmn = ModelFiles.diagram(parts[0] + ModelFiles.flows(parts[1]));
        LoadedModel before = read(bpmn, TWO_TASKS);

        String plain = BpmnWriter.write(PlainDiagram.of(before.model().graph()).graph());

        assertThat(isPlain(bpmn)).isFalse();
        assertThat(isPlain(plain)).isTrue();
        assertThat(plain).doesNotContain("ThrowEvent");
        assertThat(ModelFiles.log(read(plain, TWO_TASKS), BatchOptions.DEFAULT, 50))
                .isEqualTo(ModelFiles.log(before, BatchOptions.DEFAULT, 50));
    }

    @Test
    void aTerminateEndThatBecomesPlainIsNamed() {
        String bpmn = CHOICE.replace(
                "<endEvent id='f'/>", "<endEvent id='f' name='Stop'><terminateEventDefinition/></endEvent>");

        assertThat(Warning.texts(
                        PlainDiagram.of(read(bpmn, TWO_TASKS).model().graph()).warnings()))
                .singleElement()
                .asString()
                .contains("'Stop'");
    }

    private static boolean isPlain(String bpmn) {
        return BpmnDocument.read(InputFile.of("m.bpmn", bpmn), Limits.DEFAULT).isPlain();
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
        Scenario scenario = new Scenario(
                read(CHOICE, TWO_TASKS).model(), List.of(options, BatchOptions.DEFAULT), SimulationSettings.DEFAULT);
        return PolicyExport.export(InputFile.of("p.json", TWO_TASKS), scenario, new Policy(List.of(rule, Rule.NONE)));
    }
}
