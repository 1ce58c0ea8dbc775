package io.batchfront.embedded;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.api.FrontUpdate;
import io.batchfront.format.json.Json;
import io.batchfront.testing.service.Eventually;
import io.batchfront.testing.service.Outcomes;
import io.batchfront.testing.service.Requests;
import io.batchfront.testing.service.ServiceProcess;
import io.batchfront.testing.service.TopicReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code serve} and {@code demo} on their own broker and database, in a folder with spaces in its name. */
class OneMachineIT {
    private static final Map<String, String> IMPATIENT = Map.of(
            "BATCHFRONT_COORDINATOR_LEASE",
            "3s",
            "BATCHFRONT_COORDINATOR_UPDATE_INTERVAL",
            "200ms",
            "KAFKA_SESSION_TIMEOUT_MS",
            "6000");

    private final List<ServiceProcess> processes = new ArrayList<>();
    private Path directory;

    @BeforeEach
    void makeDirectory(@TempDir Path temporary) throws IOException {
        Files.setPosixFilePermissions(temporary, PosixFilePermissions.fromString("rwxr-xr-x"));
        directory = Files.createDirectory(temporary.resolve("my data"));
    }

    @AfterEach
    void stop() throws IOException {
        processes.forEach(ServiceProcess::close);
        postgres().forEach(ProcessHandle::destroy);
    }

    @Test
    void serveIsKilledAndRestartedWithAndWithoutItsDatabase() throws Exception {
        int brokerPort = Ports.free();
        ServiceProcess service = serve(brokerPort).awaitReady();
        assertThatThePasswordIsNeeded();
        ServiceProcess rival = serve(Ports.free());
        assertThat(rival.awaitExit()).isEqualTo(1);
        assertThat(rival.log()).hasLineCount(1).contains("in use by another 'serve'");

        ObjectNode request = Requests.lengthy("survivor");
        given().contentType("application/json")
                .body(Json.bytes(request))
                .post(service.url("/api/v1/optimizations"))
                .then()
                .statusCode(202);
        FrontUpdate before = killAfterProgress(service, 1);
        assertThat(postgres()).as("a database that outlives it").hasSize(1);

        killAfterProgress(serve(brokerPort).awaitReady(), before.evaluated());
        postgres().forEach(ProcessHandle::destroyForcibly);

        ServiceProcess last = serve(brokerPort).awaitReady();
        try (TopicReader fronts =
                new TopicReader(Map.of("bootstrap.servers", Ports.LOOPBACK + ":" + brokerPort), "batchfront.fronts")) {
            Eventually.that(
                    "a final update",
                    () -> fronts.records().stream()
                            .anyMatch(record -> Json.read(record.value(), FrontUpdate.class)
                                    .status()
                                    .isFinal()));
            Outcomes.assertOrderly(fronts.records());
        }
        assertThat(Requests.content(latest(last))).isEqualTo(Requests.content(Requests.undisturbed(request)));
        postgres().forEach(ProcessHandle::destroyForcibly);
        Eventually.that(
                "a database that was started again",
                () -> last.log().contains("PostgreSQL had died, and was started again"));
        assertThat(Requests.content(latest(last.awaitReady())))
                .isEqualTo(Requests.content(Requests.undisturbed(request)));

        assertThat(last.terminate()).isEqualTo(143);
        assertThat(postgres()).isEmpty();
        assertThat(last.log()).doesNotContain(Files.readString(directory.resolve("postgresql/password")));
    }

    @Test
    void demoGivesTheFrontOfOptimizeAndLeavesNothing() throws IOException {
        Path table = Files.createTempFile(directory.getParent(), "front", ".csv");
        ServiceProcess demo = start(
                "demo",
                "--cases",
                "200",
                "--replications",
                "2",
                "--budget",
                "100",
                "--json",
                "--out",
                table.toString());

        assertThat(demo.awaitExit()).as(demo::log).isZero();
        assertThat(demo.out()).startsWith("{");
        assertThat(Requests.content(Json.read(demo.out(), FrontUpdate.class)))
                .isEqualTo(Requests.content(Requests.undisturbed(Requests.promising("demo", 100))));
        assertThat(demo.err()).contains("Searching").doesNotContain("WARN", "INFO", "ERROR");
        assertThat(table).content().contains("Courier trip");
        assertThat(directory).isEmptyDirectory();
        assertThat(postgres()).isEmpty();
    }

    @Test
    void anInterruptedDemoPrintsTheFrontSoFarAndLeavesNothing() throws IOException {
        ServiceProcess demo = start("demo", "--budget", "1000000", "--json");
        Eventually.that("progress", () -> demo.err().contains("Searching"));
        assertThat(postgres()).hasSize(1);

        demo.terminate();

        FrontUpdate last = Json.read(demo.out(), FrontUpdate.class);
        assertThat(last.status()).isEqualTo(FrontUpdate.Status.CANCELLED);
        assertThat(last.front()).isNotEmpty();
        assertThat(directory).isEmptyDirectory();
        assertThat(postgres()).isEmpty();
    }

    @Test
    void aPortInUseOrAnAbsentBrokerGetsOneLine() throws IOException {
        String nobody = Ports.LOOPBACK + ":" + Ports.free();
        ServiceProcess submit = start(
                "submit", "examples/laboratory/model.bpmn", "examples/laboratory/parameters.json", "--kafka", nobody);
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String port = Integer.toString(taken.getLocalPort());
            assertOneLine(
                    start("serve", "--port", port, "--data", directory.toString()),
                    1,
                    "port " + port + " is in use",
                    "--port");
            assertOneLine(serve(taken.getLocalPort()), 1, "port " + port + " is in use", "--kafka-port");
        }
        assertOneLine(start("serve", "--role", "worker"), 2, "--kafka");
        assertOneLine(submit, 1, "cannot reach Kafka at " + nobody);
    }

    private void assertThatThePasswordIsNeeded() throws Exception {
        Path password = directory.resolve("postgresql/password");
        String url = "jdbc:postgresql://127.0.0.1:"
                + Files.readAllLines(directory.resolve("postgresql/data/postmaster.pid"))
                        .get(3) + "/postgres";
        DriverManager.getConnection(url, EmbeddedDatabase.USER, Files.readString(password))
                .close();
        assertThatThrownBy(() -> DriverManager.getConnection(url, EmbeddedDatabase.USER, "postgres"))
                .hasMessageContaining("password authentication failed");
        assertThat(Files.getPosixFilePermissions(password)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    private static FrontUpdate killAfterProgress(ServiceProcess service, int evaluated) {
        FrontUpdate update = Eventually.find(
                "progress", () -> Optional.of(latest(service)).filter(found -> found.evaluated() > evaluated));
        service.kill();
        assertThat(update.status()).isEqualTo(FrontUpdate.Status.RUNNING);
        return update;
    }

    private static FrontUpdate latest(ServiceProcess service) {
        return Json.read(
                given().get(service.url("/api/v1/optimizations/survivor")).asString(), FrontUpdate.class);
    }

    private static void assertOneLine(ServiceProcess process, int status, String... parts) {
        assertThat(process.awaitExit()).as(process::log).isEqualTo(status);
        assertThat(process.log()).hasLineCount(1).contains(parts);
    }

    private ServiceProcess serve(int brokerPort) {
        return start(
                "serve", "--role", "all", "--data", directory.toString(), "--kafka-port", Integer.toString(brokerPort));
    }

    private ServiceProcess start(String... arguments) {
        List<String> jvm = new ArrayList<>(ServiceProcess.CHEAP_JVM);
        if (arguments[0].equals("demo")) {
            jvm.add("-Djava.io.tmpdir=" + directory);
        }
        processes.add(ServiceProcess.start(jvm, IMPATIENT, List.of(arguments)));
        return processes.get(processes.size() - 1);
    }

    /** The servers whose data is in this test's own folder. */
    private List<ProcessHandle> postgres() throws IOException {
        String data = directory.toRealPath().toString();
        return ProcessHandle.allProcesses()
                .filter(process -> process.info()
                        .commandLine()
                        .filter(line -> line.contains("bin/postgres") && line.contains(data))
                        .isPresent())
                .toList();
    }
}
