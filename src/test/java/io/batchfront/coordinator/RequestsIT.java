package io.batchfront.coordinator;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.api.FrontUpdate;
import io.batchfront.api.FrontUpdate.Status;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.format.json.Json;
import io.batchfront.messaging.DeadLetterHeaders;
import io.batchfront.messaging.EventType;
import io.batchfront.messaging.KafkaText;
import io.batchfront.messaging.TraceContext;
import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.Eventually;
import io.batchfront.testing.service.Outcomes;
import io.batchfront.testing.service.Requests;
import io.batchfront.testing.service.ServiceProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of each kind of message on the requests topic. */
class RequestsIT {
    private static final String TRACE_ID = "4bf92f3577b34da6a3ce929d0e0e4736";

    private static Cluster cluster;
    private static ServiceProcess service;

    @BeforeAll
    static void start() {
        cluster = new Cluster().with("BATCHFRONT_LOG_JSON", "true").with("BATCHFRONT_LIMITS_BUDGET", "5000");
        service = cluster.serve("all").awaitReady();
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    @Test
    void aRequestBecomesAFrontOnTheTopicAndOverHttp() {
        ObjectNode request = Requests.laboratory("plain", 100);
        cluster.send(request);

        Outcomes.assertUndisturbed(cluster, request);
        List<FrontUpdate> updates = cluster.updates("plain");
        assertThat(updates)
                .anyMatch(update ->
                        update.status() == Status.RUNNING && !update.front().isEmpty());
        FrontUpdate last = updates.get(updates.size() - 1);
        String overHttp = given().get(service.url("/api/v1/optimizations/plain"))
                .then()
                .statusCode(200)
                .extract()
                .asString();
        assertThat(Json.read(overHttp, FrontUpdate.class)).isEqualTo(last);
        var headers = cluster.records("fronts", "plain").get(0).headers();
        assertThat(Stream.of("ce_specversion", "ce_type", "ce_source", "ce_id")
                        .map(name -> KafkaText.header(headers, name)))
                .containsExactly("1.0", "io.batchfront.front-update.v1", "/batchfront/coordinator", "plain/1");
    }

    @Test
    void itsTraceAndIdAreOnAllThatItCauses() {
        var record = new ProducerRecord<>(
                cluster.topic("requests"), KafkaText.bytes("traced"), Json.bytes(Requests.laboratory("traced", 20)));
        record.headers().add("traceparent", KafkaText.bytes("00-" + TRACE_ID + "-00f067aa0ba902b7-01"));
        cluster.send(record);
        cluster.awaitFinal("traced");

        for (String topic : List.of("evaluations", "evaluation-results", "fronts")) {
            assertThat(cluster.records(topic, "traced"))
                    .isNotEmpty()
                    .allMatch(sent ->
                            TRACE_ID.equals(TraceContext.of(sent.headers()).traceId()));
        }
        Eventually.that("the last log line", () -> service.out().contains("Request traced completed"));
        assertThat(service.out().lines().map(line -> Json.read(line, JsonNode.class)))
                .filteredOn(line -> line.path("message").asText().startsWith("Request traced"))
                .hasSize(3)
                .allMatch(line -> line.at("/mdc/requestId").asText().equals("traced")
                        && line.at("/mdc/traceId").asText().equals(TRACE_ID));
        assertThat(service.out()).as("no exporter was tried").doesNotContainIgnoringCase("export");
    }

    @Test
    void badRequestsAreAnsweredAndTheNextIsServed() {
        cluster.send("garbage", "this is not JSON");
        cluster.send(new ProducerRecord<>(cluster.topic("requests"), KafkaText.bytes("tombstone"), null));
        ObjectNode misspelt = Requests.laboratory("misspelt", 20);
        misspelt.withObject("/batching/activities").putObject("Courier tripp");
        cluster.send(misspelt);
        cluster.send(Requests.laboratory("negative", -1));
        cluster.send(Requests.laboratory("excessive", 5001));
        cluster.send(Requests.laboratory("unknown-ref", 20)
                .set("model", Json.object().put("ref", "0".repeat(64))));
        cluster.send(Requests.laboratory("next", 20));

        assertThat(cluster.awaitFinal("next").status()).isEqualTo(Status.COMPLETED);
        assertThat(rejection("misspelt")).contains("batching.activities", "Courier trip'");
        assertThat(rejection("negative")).contains("search.budget", "-1");
        assertThat(rejection("excessive")).contains("search.budget", "BATCHFRONT_LIMITS_BUDGET");
        assertThat(rejection("unknown-ref")).contains("model.ref");
        assertThat(cluster.records("dead-letters", "tombstone")).hasSize(1);
        assertThat(cluster.records("dead-letters", "garbage")).singleElement().satisfies(letter -> {
            assertThat(KafkaText.text(letter.value())).isEqualTo("this is not JSON");
            assertThat(KafkaText.header(letter.headers(), DeadLetterHeaders.REASON))
                    .contains("expected a JSON object");
        });
        assertThat(service.metric("batchfront_dead_letters_total")).isGreaterThanOrEqualTo(2);
        assertThat(service.metric("batchfront_requests_total{outcome=\"rejected\"}"))
                .isGreaterThanOrEqualTo(4);
    }

    @Test
    void aRepeatStartsNothingAndOtherContentIsADeadLetter() {
        ObjectNode request = Requests.laboratory("twice", 20);
        cluster.send(request);
        cluster.send(request);
        FrontUpdate last = cluster.awaitFinal("twice");
        int chunks = cluster.records("evaluations", "twice").size();
        int updates = cluster.updates("twice").size();

        cluster.send(request);
        cluster.send(Requests.laboratory("twice", 21));

        Eventually.that(
                "a dead letter", () -> !cluster.records("dead-letters", "twice").isEmpty());
        Eventually.that("the final update again", () -> cluster.updates("twice").size() > updates);
        assertThat(cluster.updates("twice")).last().isEqualTo(last);
        assertThat(cluster.records("evaluations", "twice")).hasSize(chunks);
        Outcomes.assertUndisturbed(cluster, request);
    }

    @ParameterizedTest
    @ValueSource(strings = {"data", "data_base64"})
    void aCloudEventInStructuredModeIsARequest(String field) {
        ObjectNode request = Requests.laboratory("structured-" + field, 20);
        ObjectNode event = Json.object()
                .put("specversion", "1.0")
                .put("type", "order")
                .put("source", "/erp")
                .put("id", "event-1");
        event.set(
                field,
                field.equals("data")
                        ? request
                        : event.textNode(Base64.getEncoder().encodeToString(Json.bytes(request))));
        var record = new ProducerRecord<byte[], byte[]>(cluster.topic("requests"), null, Json.bytes(event));
        record.headers().add("content-type", KafkaText.bytes("application/cloudevents+json"));

        cluster.send(record);

        Outcomes.assertUndisturbed(cluster, request);
    }

    @Test
    void ourOwnHeadersOnAnothersRequestMeanNothing() {
        ObjectNode request = Requests.laboratory("forwarded", 20);
        var record = new ProducerRecord<>(cluster.topic("requests"), KafkaText.bytes("forwarded"), Json.bytes(request));
        EventType.REQUEST.describe(
                record.headers(),
                EventType.FROM_COORDINATOR,
                "forwarded/" + OptimizationRequest.read(request).contentHash());

        cluster.send(record);

        Outcomes.assertUndisturbed(cluster, request);
    }

    @Test
    void aRepeatedFieldOrTooDeepANestingIsRejected() {
        cluster.send("repeated-field", "{\"search\": {}, \"search\": {}}");
        cluster.send("deep", "{\"model\": " + "[".repeat(5000) + "]".repeat(5000) + "}");
        cluster.send("empty-event", "{\"specversion\": \"1.0\", \"id\": \"event-2\"}");

        assertThat(rejection("repeated-field")).contains("search");
        assertThat(rejection("deep")).contains("levels of nesting");
        assertThat(rejection("empty-event")).contains("data", "found nothing");
    }

    @Test
    void anIdThatIsUsedAgainGoesOnFromItsLastSequence() {
        given().body(Json.bytes(Requests.laboratory("reused", 20)))
                .post(service.url("/api/v1/optimizations"))
                .then()
                .statusCode(202);
        FrontUpdate deleted = cluster.awaitFinal("reused");
        given().delete(service.url("/api/v1/optimizations/reused")).then().statusCode(204);
        ConsumerRecord<byte[], byte[]> copy = Eventually.find(
                "its copy", () -> cluster.records("requests", "reused").stream().findFirst());

        cluster.send(new ProducerRecord<>(copy.topic(), null, copy.key(), copy.value(), copy.headers()));
        cluster.send(Requests.laboratory("reused", 21));

        FrontUpdate last = cluster.awaitUpdate(
                "reused", update -> update.status().isFinal() && update.sequence() > deleted.sequence());
        assertThat(last.budget()).as("the copy did not undo the deletion").isEqualTo(21);
        assertThat(cluster.records("fronts", "reused"))
                .extracting(update -> KafkaText.header(update.headers(), "ce_id"))
                .doesNotHaveDuplicates();
    }

    @Test
    void aDeadLetterKeepsItsSendersHeaders() {
        var record =
                new ProducerRecord<>(cluster.topic("requests"), KafkaText.bytes("headed"), KafkaText.bytes("no JSON"));
        Map<String, String> sent =
                Map.of("ce_id", "7", "ce_source", "/erp", "ce_type", "order", "content-type", "text/plain");
        sent.forEach((name, value) -> record.headers().add(name, KafkaText.bytes(value)));
        record.headers().add("ce_tenant", KafkaText.bytes("north"));

        cluster.send(record);

        var headers = Eventually.find(
                        "a dead letter",
                        () -> cluster.records("dead-letters", "headed").stream().findFirst())
                .headers();
        assertThat(sent)
                .allSatisfy((name, value) -> assertThat(KafkaText.header(headers, "dead-letter-original-" + name))
                        .isEqualTo(value));
        assertThat(KafkaText.header(headers, "ce_tenant")).isEqualTo("north");
        assertThat(KafkaText.header(headers, "ce_type")).isEqualTo("io.batchfront.dead-letter.v1");
    }

    @Test
    void aCancellationThatOvertakesItsRequestHolds() {
        cluster.send(OptimizationRequest.cancellation("overtaken"));
        cluster.send(Requests.laboratory("overtaken", 20));

        assertThat(cluster.awaitFinal("overtaken").status()).isEqualTo(Status.CANCELLED);
        assertThat(cluster.records("evaluations", "overtaken")).isEmpty();
    }

    @Test
    void anEventLogIsDiscoveredAndABadOneRejected() {
        StringBuilder log = new StringBuilder("case_id,activity,resource,start_time,end_time\n");
        Instant start = Instant.parse("2024-01-01T08:00:00Z");
        for (int i = 0; i < 200; i++) {
            Instant at = start.plusSeconds(1800L * i);
            log.append("%d,Check,Ann,%s,%s%n".formatted(i, at, at.plusSeconds(300 + i)));
            log.append("%d,Ship,Bob,%s,%s%n".formatted(i, at.plusSeconds(600), at.plusSeconds(1200 + i)));
        }
        ObjectNode request = logRequest("log", log.toString());
        cluster.send(request);
        cluster.send(logRequest("bad-log", "colour,size\nred,3\n"));

        assertThat(Requests.content(cluster.awaitFinal("log")))
                .isEqualTo(Requests.content(Requests.undisturbed(request)));
        assertThat(rejection("bad-log")).contains("eventLog");
        assertThat(cluster.count("select count(*) from event_log where optimization_id = 'log'"))
                .isZero();
    }

    @Test
    void aWorkbookIsALogToo() throws IOException {
        ObjectNode request = logRequest("workbook", "");
        request.putObject("model")
                .put(
                        "eventLogBase64",
                        Base64.getEncoder()
                                .encodeToString(Files.readAllBytes(Path.of("src/test/resources/logs/report.xlsx"))));
        cluster.send(request);

        FrontUpdate last = cluster.awaitFinal("workbook");
        assertThat(last.front()).isNotEmpty();
        assertThat(Requests.content(last)).isEqualTo(Requests.content(Requests.undisturbed(request)));
    }

    @Test
    void aModelOfTenMegabytesWorksThroughItsRef() {
        ObjectNode request = Requests.laboratory("large", 10);
        // Noise in the names does not compress, so the model also reaches the worker in several parts.
        Random random = new Random(1);
        ObjectNode profile = request.withArray("/model/parameters/resource_profiles")
                .addObject()
                .put("id", "idle")
                .put("name", "Idle");
        ObjectNode sample = (ObjectNode) request.at("/model/parameters/resource_profiles/0/resource_list/0");
        for (int i = 0; i < 10_000; i++) {
            byte[] noise = new byte[750];
            random.nextBytes(noise);
            ObjectNode resource = sample.deepCopy()
                    .put("id", "idle-" + i)
                    .put("amount", 1)
                    .put("name", Base64.getEncoder().encodeToString(noise));
            profile.withArray("resource_list").add(resource.without("assigned_tasks"));
        }
        byte[] model = Json.bytes(request.get("model"));
        assertThat(model.length).isGreaterThan(10_000_000);
        int partsBefore = cluster.records("models").size();

        String ref = given().contentType("application/json")
                .body(model)
                .post(service.url("/api/v1/models"))
                .path("ref");
        cluster.send(request.deepCopy().set("model", Json.object().put("ref", ref)));

        Outcomes.assertUndisturbed(cluster, request);
        assertThat(cluster.records("models")).hasSizeGreaterThan(partsBefore + 10);
    }

    @Test
    void submitFollowsARequestAndNamesAConflict() {
        List<String> submit = List.of(
                "submit",
                "examples/laboratory/model.bpmn",
                "examples/laboratory/parameters.json",
                "--settings",
                "examples/laboratory/settings.json",
                "--cases",
                "200",
                "--replications",
                "2",
                "--id",
                "submitted",
                "--follow",
                "--json",
                "--budget");
        ServiceProcess first = run(submit, "20");
        assertThat(first.awaitExit()).as(first::log).isZero();
        assertThat(Requests.content(Json.read(first.out(), FrontUpdate.class)))
                .isEqualTo(Requests.content(Requests.undisturbed(Requests.promising("submitted", 20))));

        ServiceProcess other = run(submit, "21");
        assertThat(other.awaitExit()).isEqualTo(2);
        assertThat(other.err()).contains("'submitted' is another request's");
        given().get(service.url("/api/v1/optimizations/submitted")).then().body("budget", equalTo(20));
    }

    private static ServiceProcess run(List<String> arguments, String last) {
        return cluster.run(
                ServiceProcess.CHEAP_JVM,
                Map.of(),
                Stream.concat(arguments.stream(), Stream.of(last)).toArray(String[]::new));
    }

    private static ObjectNode logRequest(String id, String log) {
        ObjectNode request = Json.object().put("id", id);
        request.putObject("model").put("eventLog", log);
        request.putObject("simulation").put("cases", 100);
        request.putObject("search").put("budget", 20);
        return request;
    }

    private static String rejection(String id) {
        FrontUpdate last = cluster.awaitFinal(id);
        assertThat(last.status()).isEqualTo(Status.REJECTED);
        return last.error().message();
    }
}
