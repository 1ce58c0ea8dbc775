package io.batchfront.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.embedded.DataDirectory;
import io.batchfront.embedded.EmbeddedDatabase;
import io.batchfront.embedded.EmbeddedServers;
import io.batchfront.testing.service.Requests;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged coordinator and worker with what the chart renders, on a real broker and database. */
class RenderedChartIT {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final String TOKEN = "a-token-for-the-submitter";
    private static final String OPTIMIZATIONS = "/api/v1/optimizations";
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Every query here selects by label, so a metric is a name before a brace. */
    private static final Pattern SELECTOR = Pattern.compile("([a-z_]+)\\{([^}]*)}");

    private static final Pattern LABEL = Pattern.compile("(?!namespace|job)\\b([a-z]+)!?=(\"[^\"]*\")");

    @TempDir
    Path folder;

    @Test
    void theRenderedContainersServeARequest() throws Exception {
        Helm.assumeInstalled();
        try (SecureBroker broker = new SecureBroker(folder);
                EmbeddedServers servers =
                        EmbeddedServers.start(DataDirectory.open(folder.resolve("data")), null, Map.of(), true)) {
            EmbeddedDatabase database = servers.database().orElseThrow();
            Manifests chart = render(broker, database, "kafka.strimzi.enabled=false");
            Map<String, String> secrets = secrets(broker, database);
            JsonNode trigger = chart.only("ScaledObject").at("/spec/triggers/0/metadata");

            try (Pod coordinator = new Pod(chart.of("coordinator", "Deployment"), secrets, folder)) {
                coordinator.awaitProbes().call().get(OPTIMIZATIONS).then().statusCode(401);
                assertTopicsAreAsDeclared(broker, render(broker, database, "kafka.strimzi.enabled=true"));
                assertThat(lag(broker, trigger)).isZero();

                // With no worker, a request raises the lag that KEDA watches.
                signedIn(coordinator)
                        .contentType("application/json")
                        .body(Requests.laboratory("first", 100).toString())
                        .post(OPTIMIZATIONS)
                        .then()
                        .statusCode(202);
                await().atMost(PATIENCE)
                        .until(() -> lag(broker, trigger)
                                > trigger.path("activationLagThreshold").asLong());

                try (Pod worker = new Pod(chart.of("worker", "Deployment"), secrets, folder)) {
                    worker.awaitProbes();
                    assertThat(finalUpdate(coordinator).path("front")).hasSizeGreaterThan(1);
                    await("no lag, so that KEDA can scale to zero")
                            .atMost(PATIENCE)
                            .until(() -> lag(broker, trigger) == 0);

                    assertQueriesNameRealSeries(chart, coordinator, worker);
                    assertEveryCodecIsRead(broker, coordinator);
                    assertClientsBehindTheProxyHaveLimitsOfTheirOwn(coordinator);
                    for (Pod pod : List.of(worker, coordinator)) {
                        assertThat(pod.terminate())
                                .as("drained within the grace period")
                                .isTrue();
                        assertThat(pod.log())
                                .doesNotContain(TOKEN, SecureBroker.PASSWORD, database.password(), "PRIVATE KEY");
                        assertThat(pod.log().lines()).isNotEmpty().allMatch(line -> line.startsWith("{"));
                    }
                }
            }
        }
    }

    private static Manifests render(SecureBroker broker, EmbeddedDatabase database, String strimzi) {
        return Helm.render(
                strimzi,
                "--api-versions=keda.sh/v1alpha1",
                "kafka.bootstrapServers=" + broker.address(),
                "kafka.sasl.enabled=true,kafka.tls.enabled=true",
                "kafka.tls.ca.existingSecret=authority,kafka.tls.client.existingSecret=client",
                "kafka.topics.prefix=plant-7,kafka.topics.partitions=5,kafka.topics.replicas=1",
                "database.url=" + database.url(),
                "worker.resources.limits.cpu=1500m",
                "ingress.trustedProxies[0]=127.0.0.1",
                "--set-json=coordinator.extraEnv=[{\"name\":\"BATCHFRONT_HTTP_WRITES_PER_MINUTE\",\"value\":\"2\"}]",
                "monitoring.serviceMonitor.enabled=true,monitoring.alerts.enabled=true,monitoring.dashboard.enabled=true");
    }

    private static Map<String, String> secrets(SecureBroker broker, EmbeddedDatabase database) throws IOException {
        return Map.of(
                "batchfront-kafka/password", SecureBroker.PASSWORD,
                "authority/ca.crt", broker.identity().certificate(),
                "client/tls.crt", broker.identity().certificate(),
                "client/tls.key", broker.identity().privateKey(),
                "batchfront-database/username", EmbeddedDatabase.USER,
                "batchfront-database/password", database.password(),
                "batchfront-tokens/submitter", TOKEN);
    }

    private static RequestSpecification signedIn(Pod coordinator) {
        return coordinator.call().header("Authorization", "Bearer " + TOKEN);
    }

    private static JsonNode finalUpdate(Pod coordinator) {
        return await().atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(500))
                .until(
                        () -> JSON.readTree(signedIn(coordinator)
                                .get(OPTIMIZATIONS + "/first")
                                .asString()),
                        update -> update.path("status").asText().equals("completed"));
    }

    private static void assertEveryCodecIsRead(SecureBroker broker, Pod coordinator) throws Exception {
        for (String codec : List.of("gzip", "snappy", "lz4", "zstd")) {
            Map<String, Object> client = new HashMap<>(broker.plainClient());
            client.put("compression.type", codec);
            try (var producer = new KafkaProducer<>(client, new StringSerializer(), new StringSerializer())) {
                producer.send(new ProducerRecord<>("plant-7.requests", codec, "{}"))
                        .get();
            }
            await(codec)
                    .atMost(PATIENCE)
                    .until(() -> signedIn(coordinator)
                                    .get(OPTIMIZATIONS + "/" + codec)
                                    .statusCode()
                            == 200);
        }
    }

    private static void assertClientsBehindTheProxyHaveLimitsOfTheirOwn(Pod coordinator) {
        assertThat(Stream.of("192.0.2.1", "192.0.2.1", "192.0.2.1", "192.0.2.2")
                        .map(client -> coordinator
                                .call()
                                .header("X-Forwarded-For", client)
                                .post(OPTIMIZATIONS)
                                .statusCode()))
                .containsExactly(401, 401, 429, 401);
    }

    /** As KEDA counts it for a group that reads from the earliest offset. */
    private static long lag(SecureBroker broker, JsonNode trigger) throws Exception {
        String topic = trigger.path("topic").asText();
        Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
        describe(broker, topic)
                .partitions()
                .forEach(info -> latest.put(new TopicPartition(topic, info.partition()), OffsetSpec.latest()));
        var committed = broker.admin()
                .listConsumerGroupOffsets(trigger.path("consumerGroup").asText())
                .partitionsToOffsetAndMetadata()
                .get();
        long lag = 0;
        for (var end : broker.admin().listOffsets(latest).all().get().entrySet()) {
            var done = committed.get(end.getKey());
            lag += end.getValue().offset() - (done == null ? 0 : done.offset());
        }
        return lag;
    }

    private static TopicDescription describe(SecureBroker broker, String topic) throws Exception {
        return broker.admin()
                .describeTopics(List.of(topic))
                .allTopicNames()
                .get()
                .get(topic);
    }

    /** Strimzi must make the topics that the service would make itself. */
    private static void assertTopicsAreAsDeclared(SecureBroker broker, Manifests chart) throws Exception {
        List<JsonNode> declared = chart.all("KafkaTopic").stream()
                .map(topic -> topic.path("spec"))
                .toList();
        assertThat(declared)
                .extracting(topic -> topic.path("topicName").asText())
                .containsExactlyInAnyOrderElementsOf(
                        broker.admin().listTopics().names().get());
        for (JsonNode topic : declared) {
            String name = topic.path("topicName").asText();
            assertThat(describe(broker, name).partitions())
                    .as(name)
                    .hasSize(topic.path("partitions").asInt());
            ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, name);
            ObjectNode made = JSON.createObjectNode();
            broker.admin().describeConfigs(List.of(resource)).all().get().get(resource).entries().stream()
                    .filter(entry -> entry.source() == ConfigEntry.ConfigSource.DYNAMIC_TOPIC_CONFIG)
                    .forEach(entry -> made.put(entry.name(), entry.value()));
            assertThat(topic.path("config").properties())
                    .as(name)
                    .containsExactlyInAnyOrderElementsOf(made.properties());
        }
    }

    private static void assertQueriesNameRealSeries(Manifests chart, Pod coordinator, Pod worker) throws IOException {
        String path = chart.only("ServiceMonitor").at("/spec/endpoints/0/path").asText();
        List<String> coordinatorSeries =
                coordinator.call().get(path).asString().lines().toList();
        List<String> workerSeries = worker.call().get(path).asString().lines().toList();
        assertThat(workerSeries).as("1500m of CPU, rounded up").contains("batchfront_worker_threads 2.0");

        JsonNode dashboard = JSON.readTree(
                chart.only("ConfigMap").at("/data/batchfront.json").asText());
        List<String> queries = new ArrayList<>(chart.only("PrometheusRule").findValuesAsText("expr"));
        queries.addAll(dashboard.findValuesAsText("expr"));
        for (String query : queries) {
            List<MatchResult> selectors = SELECTOR.matcher(query).results().toList();
            assertThat(selectors).as(query).isNotEmpty();
            for (MatchResult selector : selectors) {
                Stream<String> scraped = Stream.concat(
                        selector.group(2).contains("coordinator") ? coordinatorSeries.stream() : Stream.of(),
                        selector.group(2).contains("worker") ? workerSeries.stream() : Stream.of());
                assertThat(scraped)
                        .withFailMessage("no series for %s", selector.group())
                        .anyMatch(series -> fits(series, selector));
            }
        }
    }

    /** Prometheus adds the labels {@code namespace} and {@code job}; all others must be the series' own. */
    private static boolean fits(String series, MatchResult selector) {
        return series.split("[{ ]", 2)[0].equals(selector.group(1))
                && LABEL.matcher(selector.group(2))
                        .results()
                        .allMatch(label -> series.contains(label.group(1) + "=" + label.group(2)));
    }
}
