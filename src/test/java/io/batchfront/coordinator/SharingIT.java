package io.batchfront.coordinator;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.api.FrontUpdate;
import io.batchfront.api.FrontUpdate.Phase;
import io.batchfront.api.FrontUpdate.Status;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.Eventually;
import io.batchfront.testing.service.Outcomes;
import io.batchfront.testing.service.Requests;
import io.batchfront.testing.service.ServiceProcess;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Several requests on one coordinator that runs two searches at a time, and one simulation thread. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SharingIT {
    private static final int ENDLESS = 1_000_000;

    private static Cluster cluster;
    private static ServiceProcess service;

    @BeforeAll
    static void start() {
        cluster = new Cluster()
                .with("BATCHFRONT_COORDINATOR_MAX_RUNNING", "2")
                .with("BATCHFRONT_THREADS", "1")
                .with("BATCHFRONT_COORDINATOR_EVALUATION_RETENTION", "1s");
        service = cluster.serve("all").awaitReady();
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    @Test
    @Order(1)
    void aSmallRequestPassesALargeOne() {
        // One round of these is minutes of work, all of which is on the topic before the small request comes.
        ObjectNode large = Requests.laboratory("large", ENDLESS);
        large.withObject("/simulation").put("cases", 10_000).put("replications", 10);
        large.withObject("/search").put("roundSize", 1000);
        cluster.send(large);
        cluster.awaitUpdate("large", update -> update.evaluated() > 0);
        Eventually.that("a backlog", () -> service.metric("batchfront_worker_chunks_held") >= 2);

        ObjectNode small = Requests.laboratory("small", 20);
        cluster.send(small);

        Outcomes.assertUndisturbed(cluster, small);
        Outcomes.assertUnfinished(cluster, "large");
    }

    @Test
    @Order(2)
    void aThirdRequestWaitsUntilOneIsCancelled() {
        cluster.send(Requests.laboratory("second", ENDLESS));
        ObjectNode third = Requests.laboratory("third", 20);
        cluster.send(third);
        cluster.awaitUpdate("second", update -> update.front().size() > 1);
        Eventually.that("one that waits", () -> service.metric("batchfront_searches_waiting") == 1);
        assertThat(service.metric("batchfront_searches_running")).isEqualTo(2);
        assertThat(cluster.updates("third")).extracting(FrontUpdate::phase).containsExactly(Phase.WAITING);

        cluster.send(OptimizationRequest.cancellation("second"));
        given().post(service.url("/api/v1/optimizations/large/cancel"));

        Outcomes.assertUndisturbed(cluster, third);
        assertThat(cluster.awaitFinal("large").status()).isEqualTo(Status.CANCELLED);
        assertThat(cluster.awaitFinal("second").status()).isEqualTo(Status.CANCELLED);
        assertThat(cluster.awaitFinal("second").front()).hasSizeGreaterThan(1);
        Eventually.that(
                "no work",
                () -> service.metric("batchfront_searches_running") + service.metric("batchfront_chunks_outstanding")
                        == 0);
        Outcomes.assertOrderly(cluster, "second");
        Eventually.that("an idle worker", () -> service.metric("batchfront_worker_chunks_held") == 0);
        assertThat(cluster.records("evaluation-results", "large").size())
                .as("the backlog was withdrawn")
                .isLessThan((int) cluster.records("evaluations", "large").stream()
                        .filter(record -> record.value() != null)
                        .count());
    }

    @Test
    @Order(3)
    void aTimeLimitEndsWithAConfirmedFrontAndUpdatesAreThrottled() {
        ObjectNode request = Requests.laboratory("limited", ENDLESS);
        request.withObject("/search").put("timeLimit", "PT2S").put("roundSize", 8);
        cluster.send(request);

        FrontUpdate last = cluster.awaitFinal("limited");
        assertThat(last.status()).isEqualTo(Status.COMPLETED);
        assertThat(last.evaluated()).isLessThan(ENDLESS);
        assertThat(last.front()).allMatch(member -> member.timeCi95() != null);
        long seconds = cluster.count(
                "select ceil(extract(epoch from updated_at - created_at)) from optimization where id = 'limited'");
        assertThat(last.sequence())
                .as("one a second, besides the waiting, the first and the final one")
                .isLessThanOrEqualTo(seconds + 3);
    }

    @Test
    @Order(4)
    void whatIsDeletedOrOldGoes() {
        Eventually.that("no stored evaluations", () -> cluster.count("select count(*) from checkpoint") == 0);
        given().delete(service.url("/api/v1/optimizations/small")).then().statusCode(204);
        assertThat(service.status("/api/v1/optimizations/small")).isEqualTo(404);
        assertThat(service.status("/api/v1/optimizations/third")).isEqualTo(200);

        ObjectNode running = Requests.laboratory("running", ENDLESS);
        running.withObject("/model/parameters/resource_profiles/0").put("name", "Another model");
        cluster.send(running);
        cluster.awaitUpdate("running", update -> update.evaluated() > 0);
        cluster.execute("update optimization set created_at = now() - interval '31 days'");
        cluster.execute("update optimization set updated_at = created_at where id <> 'third'");
        cluster.execute("update model set used_at = now() - interval '31 days'");

        Eventually.that(
                "only the recent and the unfinished", () -> cluster.count("select count(*) from optimization") == 2);
        assertThat(cluster.count("select count(*) from model")).isEqualTo(2);
        assertThat(cluster.count("select count(*) from checkpoint where optimization_id = 'running'"))
                .isPositive();
        given().delete(service.url("/api/v1/optimizations/running")).then().statusCode(204);
        assertThat(cluster.awaitFinal("running").status()).isEqualTo(Status.CANCELLED);
        Eventually.that("no model that nothing uses", () -> cluster.count("select count(*) from model") == 1);
    }
}
