package io.batchfront.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.Eventually;
import io.batchfront.testing.service.Outcomes;
import io.batchfront.testing.service.Requests;
import io.batchfront.testing.service.ServiceProcess;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * Processes and servers that die in mid-search. Starting them is what takes time, so each test goes on with those that
 * the one before has left.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("slow")
class ProcessFaultsIT {
    private static final String EVALUATIONS = "batchfront_evaluations_total";
    private static final String RUNNING = "batchfront_searches_running";

    private static Cluster cluster;
    private static ServiceProcess coordinator;
    private static ServiceProcess worker;
    private static ServiceProcess secondWorker;

    @BeforeAll
    static void start() {
        cluster = new Cluster().impatient().with("BATCHFRONT_THREADS", "1");
        coordinator = cluster.serve("coordinator");
        worker = cluster.serve("worker");
        secondWorker = cluster.serve("worker");
        Stream.of(coordinator, worker, secondWorker).forEach(ServiceProcess::awaitReady);
    }

    @AfterEach
    void restoreServers() {
        cluster.servers().startBroker();
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    @Test
    @Order(1)
    void twoWorkersShareASearch() {
        Eventually.that("both workers in the group", () -> cluster.workers().size() == 2);
        ObjectNode request = Requests.lengthy("shared");
        cluster.send(request);

        Outcomes.assertUndisturbed(cluster, request);
        double total = worker.metric(EVALUATIONS) + secondWorker.metric(EVALUATIONS);
        assertThat(worker.metric(EVALUATIONS) / total).isBetween(0.3, 0.7);
        assertThat(worker.metric("batchfront_simulated_instances_total"))
                .isGreaterThan(worker.metric(EVALUATIONS) * 200);
        assertThat(worker.metric("batchfront_chunk_duration_seconds_sum")).isPositive();
    }

    @Test
    @Order(2)
    void workersAreKilledLeaveAndJoin() {
        ObjectNode request = begin("workers");
        Eventually.that("a chunk in hand", () -> secondWorker.metric("batchfront_worker_chunks_held") > 0);
        secondWorker.kill();
        assertThat(worker.terminate()).isEqualTo(143);
        Outcomes.assertUnfinished(cluster, "workers");
        Eventually.that(
                "a chunk sent again",
                () -> coordinator.metric("batchfront_chunks_resent_total{reason=\"timeout\"}") > 0);

        worker = cluster.serve("worker");

        Outcomes.assertUndisturbed(cluster, request);
    }

    @Test
    @Order(3)
    void theCoordinatorIsKilledAndRestarted() {
        ObjectNode request = begin("restart");
        coordinator.kill();
        Outcomes.assertUnfinished(cluster, "restart");

        coordinator = cluster.serve("coordinator");

        Outcomes.assertUndisturbed(cluster, request);
    }

    @Test
    @Order(4)
    void anotherCoordinatorTakesOver() {
        ServiceProcess second = cluster.serve("coordinator").awaitReady();
        ObjectNode request = begin("takeover");
        boolean firstOwns = coordinator.out().contains("Request takeover: the search begins");
        (firstOwns ? coordinator : second).kill();
        coordinator = firstOwns ? second : coordinator;
        Outcomes.assertUnfinished(cluster, "takeover");

        Outcomes.assertUndisturbed(cluster, request);
        assertThat(coordinator.out()).contains("Request takeover: the search resumes");
    }

    @Test
    @Order(5)
    void aCoordinatorThatWasOnlyFrozenCannotWriteAfterATakeover() {
        ServiceProcess frozen = coordinator;
        ObjectNode request = begin("frozen");
        // It must be caught between transactions, or the next owner would wait a minute for its locks.
        Eventually.that("a frozen coordinator with no transaction", () -> {
            frozen.signal("CONT");
            frozen.signal("STOP");
            return cluster.count(
                            "select count(*) from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid() and state <> 'idle'")
                    == 0;
        });
        Outcomes.assertUnfinished(cluster, "frozen");
        coordinator = cluster.serve("coordinator");
        Eventually.that("a takeover", () -> coordinator.out().contains("Request frozen: the search resumes"));

        frozen.signal("CONT");

        Outcomes.assertUndisturbed(cluster, request);
        assertThat(frozen.out()).doesNotContain("Request frozen completed");
        assertThat(frozen.terminate()).isEqualTo(143);
    }

    @Test
    @Order(6)
    void theDatabaseRestarts() {
        ObjectNode request = begin("database");
        ObjectNode meanwhile = Requests.laboratory("meanwhile", 20);
        cluster.servers().stopDatabase();
        try {
            Outcomes.assertUnfinished(cluster, "database");
            cluster.send(meanwhile);
            assertLiveButNotReady(coordinator);
            assertThat(coordinator.status("/api/v1/optimizations/database")).isEqualTo(503);
            assertThat(worker.status("/q/health/ready")).isEqualTo(200);
        } finally {
            cluster.servers().startDatabase();
        }

        coordinator.awaitReady();
        Outcomes.assertUndisturbed(cluster, request);
        Outcomes.assertUndisturbed(cluster, meanwhile);
    }

    @Test
    @Order(7)
    void theBrokerRestarts() {
        ObjectNode request = begin("broker");
        cluster.servers().stopBroker();
        assertLiveButNotReady(coordinator);
        assertLiveButNotReady(worker);
        assertThat(coordinator.status("/q/health/group/api")).isEqualTo(200);
        assertThat(coordinator.status("/api/v1/optimizations/broker")).isEqualTo(200);
        assertThat(cluster.count("select count(*) from optimization where stage = 'READY'"))
                .isOne();

        cluster.servers().startBroker();

        Outcomes.assertUndisturbed(cluster, request);
        for (ServiceProcess process : List.of(coordinator, worker)) {
            assertThat(process.awaitReady().status("/q/health/live")).isEqualTo(200);
        }
    }

    @Test
    @Order(8)
    void aLongChunkKeepsItsWorkerInTheGroupAndDoesNotDelayItsEnd() {
        worker.terminate();
        worker = cluster.serve(
                        "worker", Map.of("KAFKA_MAX_POLL_INTERVAL_MS", "3000", "BATCHFRONT_WORKER_DRAIN_TIME", "2s"))
                .awaitReady();
        ObjectNode hours = Requests.laboratory("hours", 1);
        hours.withObject("/simulation").put("cases", 1_000_000).put("replications", 1000);
        cluster.send(hours);
        Eventually.that("the chunk in hand", () -> worker.metric("batchfront_worker_chunks_held") > 0);
        Set<String> members = cluster.workers();

        Awaitility.await()
                .during(Duration.ofSeconds(7))
                .atMost(Duration.ofMinutes(1))
                .until(() -> cluster.workers().equals(members));

        assertThat(members).hasSize(1);
        assertThat(worker.metric("batchfront_worker_chunks_held")).isPositive();
        assertThat(worker.status("/q/health/live")).isEqualTo(200);
        assertThat(worker.terminate()).isEqualTo(143);
        assertThat(coordinator.metric(RUNNING)).isOne();
        assertThat(coordinator.terminate()).isEqualTo(143);
        assertThat(cluster.count("select count(*) from optimization where id = 'hours' and lease_until <= now()"))
                .as("handed over")
                .isOne();
    }

    /** Returns when some of its work is stored. */
    private static ObjectNode begin(String id) {
        ObjectNode request = Requests.lengthy(id);
        cluster.send(request);
        cluster.awaitUpdate(id, update -> update.evaluated() > 1);
        return request;
    }

    private static void assertLiveButNotReady(ServiceProcess process) {
        Eventually.that("not ready", () -> process.status("/q/health/ready") == 503);
        assertThat(process.status("/q/health/live")).isEqualTo(200);
    }
}
