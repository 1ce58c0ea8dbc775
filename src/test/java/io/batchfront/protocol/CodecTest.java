package io.batchfront.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.format.InputFile;
import io.batchfront.format.ModelReader;
import io.batchfront.model.Arrivals;
import io.batchfront.model.Assignment;
import io.batchfront.model.Branch;
import io.batchfront.model.Distribution;
import io.batchfront.model.Flow;
import io.batchfront.model.Multitasking;
import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import io.batchfront.model.ProcessGraph;
import io.batchfront.model.Resource;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.Warning;
import io.batchfront.model.attribute.Attribute;
import io.batchfront.model.attribute.Attribute.Outcome;
import io.batchfront.model.attribute.AttributeTest;
import io.batchfront.model.attribute.Attributes;
import io.batchfront.model.attribute.Expression;
import io.batchfront.model.attribute.PriorityRule;
import io.batchfront.model.attribute.Value;
import io.batchfront.model.calendar.FuzzyCalendar;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Execution;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.policy.StepTable;
import io.batchfront.search.Round;
import io.batchfront.simulation.ActivityDiagnosis;
import io.batchfront.simulation.Allocation;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpis;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import io.batchfront.testing.Corpus;
import io.batchfront.testing.Processes;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodecTest {
    private static final Value GOLD = new Value.Text("g\u00f6ld");
    private static final AttributeTest CONDITION = new AttributeTest(List.of(
            List.of(
                    new AttributeTest.Comparison("tier", AttributeTest.Operator.NOT_EQUAL, GOLD),
                    new AttributeTest.Range("size", 1, 2.5)),
            List.of(new AttributeTest.Comparison("size", AttributeTest.Operator.AT_LEAST, new Value.Numeric(-0.0)))));
    private static final Policy POLICY = Policy.none(2)
            .with(
                    1,
                    Rule.of(
                            ConditionGroup.ALWAYS.withMinSize(300).withSinceFirst(Duration.ofMillis(90_001)),
                            ConditionGroup.ALWAYS
                                    .withSinceLast(Duration.ofDays(400))
                                    .withHours(1 << 23)
                                    .withDays(5)));

    @Test
    void aModelWithEveryKindOfPartComesBackEqual() {
        SimulationModel model = everything();

        assertThat(PackedModel.of(model).unpack()).contains(model);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sepsis", "fuzzy"})
    void aRealModelSimulatesAlikeAfterItsJourney(String name) {
        SimulationModel model = ModelReader.read(
                        InputFile.read(Corpus.path(name + "/model.bpmn")),
                        InputFile.read(Corpus.path(name + "/parameters.json")))
                .model();
        SimulationModel arrived = PackedModel.of(model).unpack().orElseThrow();
        Trial trial = new Trial(Policy.none(model.activities().size()), 0, 1, Trial.Detail.WARNINGS);
        Function<SimulationModel, Evaluation> simulate = each -> Simulator.compile(
                        Scenario.of(each, BatchOptions.DEFAULT, SimulationSettings.DEFAULT.withSize(50, 1)))
                .evaluate(trial);

        assertThat(arrived).isEqualTo(model);
        assertThat(simulate.apply(arrived)).isEqualTo(simulate.apply(model));
    }

    @Test
    void aDamagedModelIsNoModel() {
        PackedModel packed = PackedModel.of(everything());

        assertThat(new PackedModel(new Digest(1, 2), packed.parts()).unpack()).isEmpty();
        assertThat(new PackedModel(packed.id(), List.of(new ModelPart(packed.id(), 0, 1, new byte[9]))).unpack())
                .isEmpty();
    }

    @Test
    void aChunkCarriesItsScenarioAndItsSliceOfTheRound() {
        BatchOptions options = new BatchOptions(
                Execution.HYBRID,
                0.3,
                7,
                40,
                new StepTable(List.of(new StepTable.Step(1, 2), new StepTable.Step(5, 1.5))),
                StepTable.constant(0.9),
                Duration.ofMinutes(3));
        var settings = new SimulationSettings(
                12, 3, -7, OffsetDateTime.parse("2024-03-01T10:00:00+05:30"), Allocation.EARLIEST_START);
        Scenario scenario =
                new Scenario(everything(), List.of(BatchOptions.DEFAULT, options, BatchOptions.DEFAULT), settings);
        List<Trial> trials = IntStream.range(0, 3)
                .mapToObj(i -> new Trial(POLICY, 1_000_000 * i, i + 1, Trial.Detail.values()[i]))
                .toList();
        EncodedRound round = new EncodedRound(ScenarioRef.of(scenario, new Digest(1, 2)), 1, new Round(4, trials));

        Chunk chunk = Chunk.read(
                round.chunk(new ChunkId(round.fingerprint(), 1, 2), 9, 77).toBytes());

        assertThat(chunk.work().trials()).isEqualTo(trials.subList(1, 3));
        assertThat(chunk.work().scenario().with(scenario.model())).isEqualTo(scenario);
        assertThat(List.of(chunk.delivery(), chunk.modelOffset())).containsExactly(9L, 77L);
    }

    @Test
    void anEvaluationKeepsEveryBitAndFitsItsEstimate() {
        var peak = new ActivityDiagnosis.Peak(167, 0.1f);
        var activity = new ActivityDiagnosis(
                Integer.MAX_VALUE,
                Integer.MAX_VALUE,
                1,
                2,
                3,
                4,
                5,
                6,
                7,
                8,
                9,
                10,
                11,
                12,
                13,
                14,
                Float.NaN,
                peak,
                new ActivityDiagnosis.Peak(130, 1));
        Kpis kpis = new Kpis(0.1, Double.MIN_VALUE, -0.0, 4, 5, 6, 7, 8, Double.POSITIVE_INFINITY, Double.NaN, 0.25);
        Evaluation diagnosed = new Evaluation(List.of(kpis, kpis), List.of(activity, activity), List.of());
        List<Evaluation> evaluations = List.of(
                diagnosed,
                new Evaluation(
                        List.of(kpis), List.of(), List.of(new Warning.Kind("some").about("Oven", "\u00fcberlastet"))));

        assertThat(EvaluationCodec.read(EvaluationCodec.write(evaluations), 2)).isEqualTo(evaluations);
        assertThat(EvaluationCodec.write(List.of(diagnosed)).length)
                .isLessThanOrEqualTo(EvaluationCodec.expectedBytes(new Trial(POLICY, 0, 2, Trial.Detail.DIAGNOSIS)));
    }

    /** Workers and coordinators of different releases rely on these bytes to learn that they differ. */
    @Test
    void theEnvelopesNeverChange() {
        ChunkId id = new ChunkId(new Digest(1, 2), 3, 300);
        String head = "00000000000000010000000000000002" + "03" + "ac02" + "05" + "0607";

        assertThat(new Chunk(id, 5, new ProtocolVersion(6, 7), 8, new byte[] {9}).toBytes())
                .asHexString()
                .isEqualToIgnoringCase(head + "08" + "0109");
        assertThat(new ChunkResult(id, 5, new ProtocolVersion(6, 7), ChunkOutcome.OTHER_VERSION, new byte[] {9})
                        .toBytes())
                .asHexString()
                .isEqualToIgnoringCase(head + "03" + "0109");
    }

    @Test
    void aChangeOfTheBodiesNeedsANewFormatVersion() {
        assertThat(ProtocolVersion.CURRENT.format() + " "
                        + PackedModel.of(everything()).id())
                .isEqualTo("1 cc26aa159044c4f6cc657a3d514ebe3b");
    }

    @Test
    void damagedResultsFailInOneWayOnly() {
        Kpis kpis = new Kpis(1, 2, 3, 4, 5, 6, 7, 8, 9, 0, 0);
        byte[] body = EvaluationCodec.write(List.of(new Evaluation(
                List.of(kpis), List.of(), List.of(new Warning.Kind("some").about("Oven", "a warning")))));
        byte[] whole = new ChunkResult(
                        new ChunkId(new Digest(1, 2), 0, 1), 0, ProtocolVersion.CURRENT, ChunkOutcome.EVALUATED, body)
                .toBytes();
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 3000; i++) {
            byte[] damaged = whole.clone();
            int at = random.nextInt(whole.length);
            Arrays.fill(damaged, at, Math.min(whole.length, at + 1 + random.nextInt(6)), (byte) random.nextInt());
            try {
                ChunkResult.read(damaged).evaluations();
            } catch (MalformedEventException expected) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private static SimulationModel everything() {
        List<Distribution> distributions = List.of(
                new Distribution.Fixed(1),
                new Distribution.Uniform(1, 2),
                new Distribution.Exponential(2, 1, Double.POSITIVE_INFINITY),
                new Distribution.Normal(1, 2, 3, 4),
                new Distribution.LogNormal(1, 2, 3, 4),
                new Distribution.Gamma(1, 2, 3, 4),
                new Distribution.Triangular(2, 1, 3),
                new Distribution.Histogram(List.of(0.5, 1.0), List.of(3.0, 4.0)));
        Expression formula =
                new Expression.Call("+", List.of(new Expression.Name("size"), new Expression.Literal(GOLD)));
        List<Outcome> outcomes = List.of(new Outcome(GOLD, 0.25), new Outcome(new Value.Numeric(5), 0.75));
        List<Attribute.Source> sources = List.of(
                new Attribute.Discrete(outcomes),
                new Attribute.Continuous(distributions.get(1)),
                new Attribute.Markov(Map.of("a", outcomes, "b", List.of())),
                new Attribute.Formula(formula),
                new Attribute.DecisionTree(List.of(new Attribute.Row(List.of(formula), new Expression.Name("x")))));
        assertThat(distributions).hasSameSizeAs(Distribution.class.getPermittedSubclasses());
        assertThat(sources).hasSameSizeAs(Attribute.Source.class.getPermittedSubclasses());
        List<Attribute> attributes =
                sources.stream().map(source -> new Attribute("size", source)).toList();
        WeeklyCalendar week = Processes.weekdays(9, 17);
        return new SimulationModel(
                new ProcessGraph(
                        Arrays.stream(NodeKind.values())
                                .map(kind -> new Node(
                                        kind.name(), "label", kind, kind == NodeKind.EXCLUSIVE_GATEWAY ? "f" : null))
                                .toList(),
                        List.of(new Flow("f", "START", "TASK"))),
                new Arrivals(distributions.get(2), week),
                List.of(
                        new Resource("r1", "Ann", "Staff", 12.5, week),
                        new Resource(
                                "r2",
                                "Bob",
                                "Staff",
                                0,
                                new FuzzyCalendar(Week.DAY, Collections.nCopies(7, 0.5)),
                                Multitasking.UNLIMITED),
                        new Resource("r3", "Cy", "Temps", 1, week, new Multitasking(List.of(List.of(1.0, 0.5))))),
                Map.of(
                        "TASK",
                        distributions.stream()
                                .map(duration -> new Assignment("r1", duration))
                                .toList()),
                Map.of("g1", List.of(new Branch("f", 0.3, CONDITION)), "g2", List.of(new Branch("f", 1))),
                Map.of("CATCH_EVENT", distributions.get(0)),
                new Attributes(attributes.subList(0, 1), attributes.subList(1, 2), Map.of("TASK", attributes)),
                List.of(new PriorityRule(-1, CONDITION)),
                99);
    }
}
