package io.batchfront.coordinator;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.embedded.Ports;
import io.batchfront.format.json.Json;
import io.batchfront.testing.Tools;
import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.Eventually;
import io.batchfront.testing.service.Outcomes;
import io.batchfront.testing.service.Requests;
import io.batchfront.testing.service.ServiceProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.kafka.common.acl.AclOperation;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Servers that are there and do not serve. */
@Tag("slow")
class HalfDeadServersIT {
    private static final String READY = "/q/health/ready";
    private static final String API = "/q/health/group/api";

    private static Cluster cluster;
    private static ServiceProcess service;

    @BeforeAll
    static void start() {
        cluster = new Cluster().with("BATCHFRONT_STALL_AFTER", "6s");
        service = cluster.serve("all").awaitReady();
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    @Test
    void connectionsThatStopAnsweringAreReplaced() throws Exception {
        List<String> backends = new ArrayList<>();
        try (Connection connection = cluster.servers().connect("postgres");
                ResultSet rows = connection
                        .createStatement()
                        .executeQuery("select pid from pg_stat_activity where datname = '" + cluster.name()
                                + "' and backend_type = 'client backend'")) {
            while (rows.next()) {
                backends.add(rows.getString(1));
            }
        }
        assertThat(backends).isNotEmpty();
        signal("STOP", backends);
        try {
            Eventually.that("new connections", () -> service.log().contains("since one did not answer"));
            Outcomes.assertStillServes(cluster, "after-silence");
            service.awaitReady();
        } finally {
            signal("CONT", backends);
        }
    }

    @Test
    void connectionsThatAFailOverLeftReadOnlyAreNoticedAndReplaced() throws SQLException {
        try (Connection connection = cluster.servers().connect("postgres")) {
            connection
                    .createStatement()
                    .execute("alter database " + cluster.name() + " set default_transaction_read_only = on");
            connection
                    .createStatement()
                    .execute("select pg_terminate_backend(pid) from pg_stat_activity where datname = '" + cluster.name()
                            + "'");
            Eventually.that("a stall", () -> service.metric("batchfront_loop_stalled{loop=\"database\"}") == 1);
            assertThat(service.status(READY)).isEqualTo(503);
            assertThat(service.status(API)).isEqualTo(503);
            assertThat(service.status("/q/health/live")).isEqualTo(200);

            connection
                    .createStatement()
                    .execute("alter database " + cluster.name() + " reset default_transaction_read_only");
        }

        Outcomes.assertStillServes(cluster, "after-fail-over");
        service.awaitReady();
    }

    @ParameterizedTest
    @CsvSource({
        "READ, requests, intake",
        "READ, evaluation-results, broker",
        "READ, evaluations, broker",
        "WRITE, fronts, publisher"
    })
    void aRightThatIsTakenAwayShowsAndLosesNothing(AclOperation operation, String topic, String loop) {
        ObjectNode request = Requests.laboratory("without-" + topic, 20);
        Runnable allow = cluster.deny(operation, topic);
        try {
            Eventually.that(
                    "the cause",
                    () -> service.log()
                            .contains("may not " + operation.name().toLowerCase(Locale.ROOT) + " the topic "
                                    + cluster.topic(topic) + " "));
            cluster.send(request);
            Eventually.that("a stall", () -> service.metric("batchfront_loop_stalled{loop=\"" + loop + "\"}") == 1);
            assertThat(service.status(READY)).isEqualTo(503);
            assertThat(service.status(API)).isEqualTo(200);
            assertThat(service.status("/q/health/live")).isEqualTo(200);
        } finally {
            allow.run();
        }

        Outcomes.assertUndisturbed(cluster, request);
        service.awaitReady();
    }

    @Test
    void aTopicThatStaysAwayIsCreatedAgain() {
        cluster.admin(admin ->
                admin.deleteTopics(List.of(cluster.topic("dead-letters"))).all());
        Eventually.that("not ready", () -> service.status(READY) == 503);

        service.awaitReady();

        Set<String> topics = cluster.admin(admin -> admin.listTopics().names());
        assertThat(topics).contains(cluster.topic("dead-letters"));
    }

    @Test
    void aMissingTopicOrRightStopsTheStartAndNamesItsSetting() {
        try (Cluster bare = new Cluster().with("BATCHFRONT_TOPICS_CREATE", "false")) {
            bare.createTopic("evaluations", 1, Map.of());
            Runnable unused = bare.deny(AclOperation.READ, "evaluations");

            ServiceProcess worker = bare.serve("worker");

            assertThat(worker.awaitExit()).isOne();
            assertThat(worker.log())
                    .contains(
                            bare.topic("models") + " (batchfront.topics.models) does not exist",
                            "may not read the topic " + bare.topic("evaluations"))
                    .doesNotContain("Ready in");
        }
    }

    @Test
    void twoCoordinatorsShareAPgBouncerInTransactionMode(@TempDir Path folder) throws Exception {
        Path program = Tools.program("pgbouncer");
        int port = Ports.free();
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Path users = Files.writeString(
                folder.resolve("users"), "\"batchfront\" \"" + cluster.servers().databasePassword() + "\"\n");
        Path settings = Files.writeString(folder.resolve("pgbouncer.ini"), """
                [databases]
                * = host=127.0.0.1 port=%d
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = scram-sha-256
                auth_file = %s
                pool_mode = transaction
                default_pool_size = 5
                server_round_robin = 1
                %s
                """.formatted(
                        cluster.servers().databasePort(),
                        port,
                        users,
                        "root".equals(System.getProperty("user.name")) ? "user = nobody" : ""));
        Path log = folder.resolve("log");
        Process pooler = new ProcessBuilder(program.toString(), settings.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try (Cluster pooled = new Cluster()) {
            Eventually.that("PgBouncer", () -> Files.readString(log).contains("listening on"));
            pooled.with("BATCHFRONT_DATABASE", "postgresql://127.0.0.1:" + port + "/" + pooled.name());
            List<ServiceProcess> both = List.of(pooled.serve("all"), pooled.serve("coordinator"));
            both.forEach(ServiceProcess::awaitReady);
            List<ObjectNode> requests = IntStream.range(0, 8)
                    .mapToObj(i -> Requests.laboratory("pooled-" + i, 20 + i))
                    .toList();

            IntStream.range(0, 8)
                    .parallel()
                    .forEach(i -> given().body(Json.bytes(requests.get(i)))
                            .post(both.get(i % 2).url("/api/v1/optimizations"))
                            .then()
                            .statusCode(202));

            requests.forEach(request -> Outcomes.assertUndisturbed(pooled, request));
            assertThat(both)
                    .allSatisfy(process ->
                            assertThat(process.log()).doesNotContain("prepared statement", "Cannot ", "ERROR"));
        } finally {
            pooler.destroy();
        }
    }

    /** These belong to the PostgreSQL that the tests started. */
    private static void signal(String name, List<String> processes) throws IOException, InterruptedException {
        new ProcessBuilder("sh", "-c", "kill -" + name + " " + String.join(" ", processes))
                .start()
                .waitFor();
    }
}
