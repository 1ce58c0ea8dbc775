package io.batchfront.deploy;

import static io.batchfront.testing.Processes.exponential;
import static io.batchfront.testing.Processes.process;
import static io.batchfront.testing.Processes.weekdays;
import static io.restassured.RestAssured.when;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;

import io.batchfront.api.PreparedModel;
import io.batchfront.format.InputFile;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.ModelReader;
import io.batchfront.format.json.Json;
import io.batchfront.format.log.LogOptions;
import io.batchfront.messaging.Topics;
import io.batchfront.model.Distribution;
import io.batchfront.model.NodeKind;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.attribute.Attribute;
import io.batchfront.model.attribute.AttributeTest;
import io.batchfront.model.attribute.ExpressionParser;
import io.batchfront.model.calendar.FuzzyCalendar;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Execution;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.protocol.Chunk;
import io.batchfront.protocol.ChunkId;
import io.batchfront.protocol.ChunkOutcome;
import io.batchfront.protocol.ChunkResult;
import io.batchfront.protocol.EncodedRound;
import io.batchfront.protocol.EvaluationCodec;
import io.batchfront.protocol.ModelPart;
import io.batchfront.protocol.PackedModel;
import io.batchfront.protocol.ScenarioRef;
import io.batchfront.search.Round;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Allocation;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.quarkus.test.common.TestResourceScope;
import io.quarkus.test.common.WithTestResource;
import io.quarkus.test.junit.QuarkusIntegrationTest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Drives the packaged worker through Kafka, as a coordinator would, and compares its answers with this JVM's simulator.
 * The package is the jar, or under {@code -Pnative} the binary.
 */
@QuarkusIntegrationTest
@WithTestResource(value = PackagedWorkerIT.Kafka.class, scope = TestResourceScope.RESTRICTED_TO_CLASS)
class PackagedWorkerIT {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    SecureBroker broker;

    /** SCRAM and TLS are where Kafka's client loads classes by name, which is what a native image may lack. */
    public static class Kafka implements QuarkusTestResourceLifecycleManager {
        private Path folder;
        private SecureBroker broker;

        @Override
        public Map<String, String> start() {
            try {
                folder = Files.createTempDirectory("batchfront-worker");
                broker = new SecureBroker(folder);
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
            Map<String, String> settings = new HashMap<>(Map.of("batchfront.threads", "2"));
            broker.secureClient().forEach((name, value) -> settings.put("kafka." + name, value));
            return settings;
        }

        @Override
        public void inject(TestInjector injector) {
            injector.injectIntoFields(broker, new TestInjector.MatchesType(SecureBroker.class));
        }

        @Override
        public void stop() {
            if (broker != null) {
                broker.close();
            }
            FileUtils.deleteQuietly(folder.toFile());
        }
    }

    /** Quarkus keeps the worker's settings as system properties, where later tests of this JVM would read them. */
    @AfterAll
    static void forgetTheWorkersSettings() {
        System.getProperties().keySet().removeIf(name -> name.toString().matches("kafka\\..*|batchfront\\.threads"));
    }

    @Test
    void evaluatesTheExampleBitForBit() throws Exception {
        LoadedModel model = ModelReader.read(example("model.bpmn"), example("parameters.json"));
        assertSameBits(Optimizations.scenario(model, Settings.read(example("settings.json"))));
    }

    /** Between them they have groups, urgency, arrivals in groups and at set times, day costs, requirements and the long run. */
    @ParameterizedTest
    @ValueSource(strings = {"parcel-depot", "payment-run", "sterile-supply"})
    void evaluatesAProcessFileBitForBit(String name) throws Exception {
        PreparedModel model =
                PreparedModel.read(InputFile.read(Path.of("examples", name, "process.yaml")), null, LogOptions.DEFAULT);
        Settings settings = model.settingsUnder(Json.object());

        assertSameBits(Optimizations.scenario(model.loaded(), settings));
    }

    /** Distributions and formulas are where two compilers could round differently. */
    @Test
    void evaluatesEveryDistributionBitForBit() throws Exception {
        double unbounded = Double.POSITIVE_INFINITY;
        SimulationModel model = process()
                .arrivals(exponential(900), weekdays(7, 19))
                .resource("now and then", new FuzzyCalendar(3_600_000, Collections.nCopies(7 * 24, 0.7)))
                .task("uniform", new Distribution.Uniform(10, 700), "now and then")
                .task("normal", new Distribution.Normal(400, 300, 0, unbounded))
                .task("log-normal", new Distribution.LogNormal(500, 250_000, 1, 9000))
                .task("gamma", new Distribution.Gamma(300, 120_000, 0, unbounded))
                .task("triangular", new Distribution.Triangular(200, 50, 900))
                .timer("histogram", new Distribution.Histogram(List.of(0.3, 0.9, 1.0), List.of(60.0, 600.5, 4000.25)))
                .caseAttribute("weight", new Attribute.Continuous(new Distribution.Uniform(1, 9)))
                .afterTask("uniform", "score", new Attribute.Formula(ExpressionParser.parse("weight ** 1.3 / 3")))
                .priority(1, new AttributeTest(List.of(List.of(new AttributeTest.Range("score", 1, 3)))))
                .node("fork", NodeKind.INCLUSIVE_GATEWAY)
                .node("join", NodeKind.INCLUSIVE_GATEWAY)
                .path("start", "uniform", "fork", "normal", "log-normal", "join", "histogram", "triangular", "end")
                .path("fork", "gamma", "join")
                .branch("fork", "normal", 0.8)
                .branch("fork", "gamma", 0.6)
                .build();
        BatchOptions options =
                BatchOptions.DEFAULT.withExecution(Execution.HYBRID).withFixedCost(12.34);
        assertSameBits(Scenario.of(
                model, options, SimulationSettings.DEFAULT.withSeed(7).withAllocation(Allocation.EARLIEST_START)));
    }

    @Test
    void servesProbesAndMetrics() {
        await().atMost(PATIENCE)
                .untilAsserted(() -> when().get("/q/health").then().statusCode(200));
        when().get("/q/metrics").then().statusCode(200).body(containsString("batchfront_worker_threads 2.0"));
    }

    private void assertSameBits(Scenario scenario) throws Exception {
        List<Trial> trials = trials(scenario.model().activities().size());
        List<Evaluation> expected =
                trials.stream().map(Simulator.compile(scenario)::evaluate).toList();
        assertThat(expected.stream().map(Evaluation::replications).distinct()).hasSizeGreaterThanOrEqualTo(10);

        ChunkResult result = resultOf(send(scenario, trials));

        assertThat(result.outcome()).as(result::cause).isEqualTo(ChunkOutcome.EVALUATED);
        // Records compare their doubles by bits. The codec's bytes hold the diagnoses too.
        assertThat(result.evaluations())
                .extracting(Evaluation::replications)
                .isEqualTo(expected.stream().map(Evaluation::replications).toList());
        assertThat(result.body()).isEqualTo(EvaluationCodec.write(expected));
    }

    private static List<Trial> trials(int activities) {
        ConditionGroup always = ConditionGroup.ALWAYS;
        return Stream.of(
                        Rule.NONE,
                        Rule.of(always.withMinSize(4)),
                        Rule.of(always.withMinSize(9), always.withSinceFirst(Duration.ofMinutes(50))),
                        Rule.of(always.withSinceLast(Duration.ofMinutes(7))),
                        Rule.of(always.withMinSize(2).withResourceFree()),
                        Rule.of(always.withDepartures(List.of(555, 990))),
                        Rule.of(always.withMinSize(6), always.withSinceUrgent(Duration.ofMinutes(5))),
                        Rule.of(always.withHours(ConditionGroup.hourMask(List.of(9, 15)))))
                .map(rule -> new Policy(Collections.nCopies(activities, rule)))
                .flatMap(policy -> Stream.of(
                        new Trial(policy, 1, 3, Trial.Detail.WARNINGS),
                        new Trial(policy, 0, 1, Trial.Detail.PROFILE, true)))
                .toList();
    }

    private ChunkId send(Scenario scenario, List<Trial> trials) throws Exception {
        PackedModel model = PackedModel.of(scenario.model());
        EncodedRound round = new EncodedRound(ScenarioRef.of(scenario, model.id()), 0, new Round(0, trials));
        Chunk chunk = round.chunk(new ChunkId(round.fingerprint(), 0, trials.size()), 1, 0);
        Map<String, Object> client = new HashMap<>(broker.plainClient());
        client.put("compression.type", "gzip");
        try (var producer = new KafkaProducer<>(client, new StringSerializer(), new ByteArraySerializer())) {
            for (ModelPart part : model.parts()) {
                producer.send(new ProducerRecord<>(
                                "batchfront.models", Topics.MODELS_PARTITION, part.key(), part.toBytes()))
                        .get();
            }
            producer.send(new ProducerRecord<>("batchfront.evaluations", "request", chunk.toBytes()))
                    .get();
        }
        return chunk.id();
    }

    private ChunkResult resultOf(ChunkId id) {
        Map<ChunkId, ChunkResult> results = new HashMap<>();
        try (var consumer =
                new KafkaConsumer<>(broker.plainClient(), new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            consumer.assign(List.of(new TopicPartition("batchfront.evaluation-results", 0)));
            consumer.seekToBeginning(consumer.assignment());
            await().pollInSameThread().atMost(PATIENCE).until(() -> {
                for (var record : consumer.poll(Duration.ofMillis(200))) {
                    ChunkResult result = ChunkResult.read(record.value());
                    results.put(result.id(), result);
                }
                return results.containsKey(id);
            });
        }
        return results.get(id);
    }

    private static InputFile example(String name) {
        return InputFile.read(Path.of("examples/laboratory", name));
    }
}
