package io.batchfront.coordinator;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.api.FrontMember;
import io.batchfront.api.FrontUpdate;
import io.batchfront.api.FrontUpdate.Status;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.format.json.Json;
import io.batchfront.messaging.DeadLetterHeaders;
import io.batchfront.messaging.KafkaText;
import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.Eventually;
import io.batchfront.testing.service.Outcomes;
import io.batchfront.testing.service.Requests;
import io.batchfront.testing.service.ServiceProcess;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Servers that refuse something for good, which must not be taken for an outage. */
@Tag("slow")
class RefusalsIT {
    private static Cluster cluster;
    private static ServiceProcess service;

    @BeforeAll
    static void start() throws SQLException {
        cluster = new Cluster().impatient();
        try (Connection connection = cluster.servers().connect("postgres")) {
            connection.createStatement().execute("drop database " + cluster.name());
            connection
                    .createStatement()
                    .execute("create database " + cluster.name() + " encoding 'LATIN1' template template0");
        }
        cluster.createTopic("dead-letters", 1, Map.of("cleanup.policy", "compact", "max.message.bytes", "20000"));
        service = cluster.serve("all").awaitReady();
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    @Test
    void anIdThatTheDatabaseCannotHoldIsADeadLetterOrABadRequest() {
        assertThat(service.log()).contains("encoding is LATIN1", "dead-letters has a max.message.bytes of 20000");
        cluster.send(Requests.laboratory("Łódź-2", 20));
        cluster.send(OptimizationRequest.cancellation("Łódź-3"));

        Outcomes.assertStillServes(cluster, "after-latin");
        assertThat(List.of("Łódź-2", "Łódź-3"))
                .allSatisfy(id -> assertThat(
                                reason(cluster.records("dead-letters", id).get(0)))
                        .contains("LATIN1"));
        given().body(Json.bytes(Requests.laboratory("Łódź-4", 20)))
                .post(service.url("/api/v1/optimizations"))
                .then()
                .statusCode(400);
    }

    @Test
    void aCompactedAndSmallTopicStillTakesDeadLetters() {
        byte[] noise = new byte[200_000];
        new Random(1).nextBytes(noise);
        cluster.send(null, "junk without a key");
        cluster.send(new ProducerRecord<>(cluster.topic("requests"), KafkaText.bytes("noise"), noise));

        Outcomes.assertStillServes(cluster, "after-junk");
        assertThat(cluster.records("dead-letters"))
                .extracting(letter -> KafkaText.text(letter.value()))
                .contains("junk without a key");
        assertThat(KafkaText.header(
                        cluster.records("dead-letters", "noise").get(0).headers(), DeadLetterHeaders.TRUNCATED))
                .isEqualTo("true");
    }

    @Test
    void aCopyThatMayNotBeWrittenHoldsUpNoUpdate() {
        Runnable allow = cluster.deny(AclOperation.WRITE, "requests");
        try {
            ObjectNode request = Requests.laboratory("uncopied", 20);
            given().body(Json.bytes(request))
                    .post(service.url("/api/v1/optimizations"))
                    .then()
                    .statusCode(202);

            Outcomes.assertUndisturbed(cluster, request);
            Eventually.that("an empty outbox", () -> cluster.count("select count(*) from outbox") == 0);
            assertThat(service.metric("batchfront_copies_dropped_total")).isOne();
        } finally {
            allow.run();
        }
    }

    @ParameterizedTest
    @CsvSource({"12000, false", "1500, true"})
    void aFinalUpdateThatIsTooLargeIsAbridged(int limit, boolean bare) {
        ObjectNode request = Requests.laboratory("abridged-" + limit, 200);
        FrontUpdate whole = Requests.undisturbed(request);
        assertThat(Json.bytes(whole).length).isGreaterThan(limit);

        FrontUpdate last = withLimit("fronts", limit, request);

        assertThat(last.status()).isEqualTo(Status.COMPLETED);
        assertThat(last.warnings().get(0)).contains("abridged");
        assertThat(last.front().isEmpty()).isEqualTo(bare);
        assertThat(whole.front())
                .extracting(FrontMember::id)
                .containsAll(last.front().stream().map(FrontMember::id).toList());
        assertThat(given().get(service.url("/api/v1/optimizations/abridged-" + limit))
                        .jsonPath()
                        .getList("front"))
                .hasSameSizeAs(whole.front());
    }

    @Test
    void chunksShrinkToFitTheResultsTopic() {
        ObjectNode request = Requests.laboratory("small-chunks", 200);

        assertThat(Requests.content(withLimit("evaluation-results", 6000, request)))
                .isEqualTo(Requests.content(Requests.undisturbed(request)));
    }

    @ParameterizedTest
    @CsvSource({"evaluation-results, 1200", "evaluations, 300", "models, 500"})
    void whatCannotFitAnInternalTopicFailsItsRequestWithTheCause(String topic, int limit) {
        ObjectNode request = Requests.laboratory("unfit-" + topic, 20);
        request.withObject("/model/parameters/resource_profiles/0/resource_list/0")
                .put("name", topic);

        FrontUpdate last = withLimit(topic, limit, request);

        assertThat(last.status()).isEqualTo(Status.FAILED);
        assertThat(last.error().message()).contains(cluster.topic(topic), "max.message.bytes");
    }

    @Test
    void searchesGoOnWhenTheEvaluationsTopicIsMadeAnewWithFewerPartitions() {
        ObjectNode request = Requests.lengthy("repartitioned");
        cluster.send(request);
        cluster.awaitUpdate("repartitioned", update -> update.evaluated() > 1);

        cluster.admin(admin ->
                admin.deleteTopics(List.of(cluster.topic("evaluations"))).all());
        Outcomes.assertUnfinished(cluster, "repartitioned");
        Eventually.that("not ready", () -> service.status("/q/health/ready") == 503);
        cluster.createTopic("evaluations", 1, Map.of());

        Outcomes.assertUndisturbed(cluster, request);
        Outcomes.assertStillServes(cluster, "after-repartitioning");
        service.awaitReady();
    }

    private static FrontUpdate withLimit(String topic, int limit, ObjectNode request) {
        setLimit(topic, limit);
        try {
            Eventually.that(
                    "a warning",
                    () -> service.log().contains(cluster.topic(topic) + " has a max.message.bytes of " + limit + "."));
            cluster.send(request);
            return cluster.awaitFinal(request.path("id").asText());
        } finally {
            setLimit(topic, 1_048_588);
        }
    }

    private static void setLimit(String topic, int bytes) {
        cluster.admin(admin -> admin.incrementalAlterConfigs(Map.of(
                        new ConfigResource(ConfigResource.Type.TOPIC, cluster.topic(topic)),
                        List.of(new AlterConfigOp(
                                new ConfigEntry("max.message.bytes", Integer.toString(bytes)),
                                AlterConfigOp.OpType.SET))))
                .all());
    }

    private static String reason(ConsumerRecord<byte[], byte[]> letter) {
        return KafkaText.header(letter.headers(), DeadLetterHeaders.REASON);
    }
}
