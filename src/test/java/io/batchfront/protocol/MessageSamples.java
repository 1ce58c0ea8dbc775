package io.batchfront.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.coordinator.run.CheckpointSample;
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
import io.batchfront.model.arrival.ArrivalSource;
import io.batchfront.model.arrival.GroupSizes;
import io.batchfront.model.arrival.Timing;
import io.batchfront.model.attribute.Attribute;
import io.batchfront.model.attribute.Attribute.Outcome;
import io.batchfront.model.attribute.AttributeTest;
import io.batchfront.model.attribute.Attributes;
import io.batchfront.model.attribute.CaseFilter;
import io.batchfront.model.attribute.Expression;
import io.batchfront.model.attribute.PriorityRule;
import io.batchfront.model.attribute.Value;
import io.batchfront.model.calendar.FuzzyCalendar;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.BatchOption;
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
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Kpis;
import io.batchfront.simulation.Overload;
import io.batchfront.simulation.Requirement;
import io.batchfront.simulation.RunProfile;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationReport;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.Trial;
import io.batchfront.testing.Processes;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A sample of every internal message, in which every field is in use. Whoever adds a field gives it a value here that
 * its neighbours do not have. Nothing here depends on the simulator, the search or a file reader.
 */
public final class MessageSamples {
    private static final Value GOLD = new Value.Text("g\u00f6ld");
    private static final AttributeTest CONDITION = new AttributeTest(List.of(
            List.of(
                    new AttributeTest.Comparison("tier", AttributeTest.Operator.NOT_EQUAL, GOLD),
                    new AttributeTest.Range("size", 1, 2.5)),
            List.of(new AttributeTest.Comparison("size", AttributeTest.Operator.AT_LEAST, new Value.Numeric(-0.0)))));
    private static final Digest MODEL = new Digest(1, 2);
    static final Policy POLICY = Policy.none(2)
            .with(
                    1,
                    Rule.of(
                            ConditionGroup.ALWAYS.withMinSize(300).withSinceFirst(Duration.ofMillis(90_001)),
                            ConditionGroup.ALWAYS
                                    .withSinceLast(Duration.ofDays(400))
                                    .withHours(1 << 23)
                                    .withDays(5),
                            ConditionGroup.ALWAYS
                                    .withResourceFree()
                                    .withDepartures(List.of(600, 930))
                                    .withSinceUrgent(Duration.ofSeconds(7))));

    private MessageSamples() {}

    /** Prints the pin: {@code scripts/pin} runs this in the release's own build. */
    public static void main(String[] args) {
        System.out.print(pin());
    }

    /** The format's version, and then each message's name and bytes, a line each. */
    public static String pin() {
        StringBuilder lines = new StringBuilder("format " + ProtocolVersion.CURRENT.format() + "\n");
        messages()
                .forEach((name, bytes) ->
                        lines.append(name + " " + HexFormat.of().formatHex(bytes) + "\n"));
        return lines.toString();
    }

    private static Map<String, byte[]> messages() {
        // A new simulator alone is no new format.
        ProtocolVersion version = new ProtocolVersion(0, ProtocolVersion.CURRENT.format());
        ChunkId id = new ChunkId(new Digest(3, 4), 0, trials().size());
        Map<String, byte[]> messages = new TreeMap<>();
        // Uncompressed, since builds of zlib differ in their output.
        messages.put("model", ModelCodec.write(model()));
        messages.put("model-part", new ModelPart(MODEL, 3, 4, new byte[] {5, 6}).toBytes());
        for (Allocation allocation : Allocation.values()) {
            var round = new EncodedRound(ScenarioRef.of(scenario(allocation), MODEL), 0, new Round(4, trials()));
            byte[] body = round.chunk(id, 9, 77).body();
            messages.put("chunk/" + allocation, new Chunk(id, 9, version, 77, body).toBytes());
        }
        byte[] evaluations = EvaluationCodec.write(evaluations());
        for (ChunkOutcome outcome : ChunkOutcome.values()) {
            byte[] body = outcome == ChunkOutcome.EVALUATED
                    ? evaluations
                    : ChunkResult.unevaluated(new Chunk(id, 9, version, 77, new byte[0]), outcome, "\u00fcbel")
                            .body();
            var answered = new ChunkId(id.round(), 0, evaluations().size());
            messages.put("result/" + outcome.key(), new ChunkResult(answered, 9, version, outcome, body).toBytes());
        }
        messages.put("checkpoint", CheckpointSample.write(evaluations));
        return messages;
    }

    static Scenario scenario(Allocation allocation) {
        List<BatchOptions> batching = new ArrayList<>(List.of(BatchOptions.DEFAULT));
        byName(Execution.values()).forEach(execution -> batching.add(options(execution)));
        batching.add(BatchOptions.DEFAULT);
        return new Scenario(
                        model(),
                        batching,
                        new SimulationSettings(
                                12,
                                3,
                                -7,
                                OffsetDateTime.parse("2024-03-01T10:00:00+05:30"),
                                allocation,
                                allocation == Allocation.EARLIEST_START))
                .withUrgent(new CaseFilter(Map.of("tier", List.of(GOLD, new Value.Numeric(5)))))
                .withDayCosts(List.of(1.0, 2.0, 3.0, 4.0, 5.5, 0.0, 0.0))
                .withRequirements(List.of(
                        new Requirement(Duration.ofHours(24), 0.95, null),
                        new Requirement(Duration.ofHours(3), 0.9, new CaseFilter(Map.of("tier", List.of(GOLD))))))
                .withPercentiles(allocation == Allocation.LONGEST_IDLE);
    }

    private static BatchOptions options(Execution execution) {
        return BatchOptions.DEFAULT
                .withExecution(execution)
                .with(BatchOption.FACTOR, 0.3)
                .withMaxSize(7)
                .withFixedCost(40)
                .withCostPerInstance(new StepTable(List.of(new StepTable.Step(1, 2), new StepTable.Step(5, 1.5))))
                .withDurationScale(StepTable.constant(0.9))
                .withSetupTime(Duration.ofMinutes(3))
                .with(BatchOption.TEARDOWN_TIME, Duration.ofMinutes(4))
                .with(BatchOption.INTERRUPTIBLE, false)
                .with(BatchOption.GROUP_BY, List.of("tier", "size"));
    }

    static List<Trial> trials() {
        List<Trial.Detail> details = byName(Trial.Detail.values());
        return IntStream.range(0, details.size())
                .mapToObj(i -> new Trial(POLICY, 1_000_000 * i, i + 1, details.get(i), i == 1))
                .toList();
    }

    static List<Evaluation> evaluations() {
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
        double[] odd = {0.1, Double.MIN_VALUE, -0.0, Double.POSITIVE_INFINITY};
        List<Kpi> names = byName(Kpi.values());
        Kpis kpis = Kpis.of(
                kpi -> names.indexOf(kpi) < odd.length ? odd[names.indexOf(kpi)] : names.indexOf(kpi),
                Double.NaN,
                0.25);
        Evaluation diagnosed = new Evaluation(
                List.of(kpis, kpis.withSharesInTime(List.of(0.5, Double.NaN)).withOverload(new Overload(2, 1.25))),
                List.of(activity, activity),
                List.of(),
                new RunProfile(
                        List.of(60.5, 90.0),
                        List.of(new SimulationReport.TeamFigures("Oven", 2, 0.75)),
                        new RunProfile.Timeline(
                                300,
                                List.of(new RunProfile.ActivityTimeline(
                                        1, List.of(0, 3), List.of(new RunProfile.BatchStart(610, 3)))))));
        return List.of(
                diagnosed,
                new Evaluation(
                        List.of(kpis), List.of(), List.of(new Warning.Kind("some").about("Oven", "\u00fcberlastet"))));
    }

    static SimulationModel model() {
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
                new Arrivals(List.of(
                        new ArrivalSource(new Timing.Gaps(distributions.get(2), week, 1.5), GroupSizes.ONE),
                        Arrivals.poisson(3, week, GroupSizes.uniform(2, 4))
                                .sources()
                                .get(0),
                        new ArrivalSource(
                                new Timing.Timetable(List.of(Week.HOUR, Week.DAY), distributions.get(1)),
                                GroupSizes.fixed(6)))),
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
                List.of(new PriorityRule(-1, CONDITION), new PriorityRule(2, everyOperator())),
                99);
    }

    private static AttributeTest everyOperator() {
        return new AttributeTest(byName(AttributeTest.Operator.values()).stream()
                .map(operator -> List.<AttributeTest.Clause>of(
                        new AttributeTest.Comparison("size", operator, new Value.Numeric(1))))
                .toList());
    }

    /** Constants travel as their ordinals, so a sample in the order of their names shows a change of that order. */
    private static <E extends Enum<E>> List<E> byName(E[] constants) {
        return Arrays.stream(constants).sorted(Comparator.comparing(Enum::name)).toList();
    }
}
