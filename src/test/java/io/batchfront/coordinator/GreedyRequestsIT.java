package io.batchfront.coordinator;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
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
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One request or message asks for more than its share of a service with the chart's heap and one simulation thread. */
@Tag("slow")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class GreedyRequestsIT {
    private static final List<String> JVM = List.of(
            "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx256m", "-Dorg.xerial.snappy.tempdir=/proc/none");
    private static final String INSTANCES = "batchfront_simulated_instances_total";
    private static final String OPTIMIZATIONS = "/api/v1/optimizations";

    private static Cluster cluster;
    private static ServiceProcess coordinator;
    private static ServiceProcess worker;

    @BeforeAll
    static void start() {
        cluster = new Cluster()
                .with("BATCHFRONT_THREADS", "1")
                .with("BATCHFRONT_HTTP_MAX_STREAMS", "20")
                .with("BATCHFRONT_COORDINATOR_LEASE", "5s");
        cluster.createTopic("requests", 1, Map.of("max.message.bytes", "10000000"));
        coordinator = cluster.run(JVM, Map.of(), "serve", "--role", "coordinator");
        worker = cluster.serve("worker");
        coordinator.awaitReady();
        worker.awaitReady();
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    /** The worker has one thread, so a replication that ran to its end would be counted before the next request is done. */
    @Test
    void cancellingStopsAReplicationThatHasBegun() {
        ObjectNode endless = Requests.laboratory("endless", 1);
        endless.withObject("/simulation").put("cases", 10_000_000).put("replications", 1000);
        double simulated = worker.metric(INSTANCES);
        Duration begun = workersCpu().plusSeconds(2);
        cluster.send(endless);
        Eventually.that("a replication under way", () -> workersCpu().compareTo(begun) > 0);

        cluster.send(OptimizationRequest.cancellation("endless"));

        assertThat(cluster.awaitFinal("endless").status()).isEqualTo(Status.CANCELLED);
        Eventually.that("an idle worker", () -> worker.metric("batchfront_worker_chunks_held") == 0);
        Outcomes.assertStillServes(cluster, "after-endless");
        assertThat(worker.metric(INSTANCES) - simulated).isLessThan(10_000_000);
    }

    @Test
    void aSearchThatCannotFitIsRejected() {
        cluster.send(wide("too-wide", 50_000, 10_000));

        FrontUpdate last = cluster.awaitFinal("too-wide");
        assertThat(last.status()).isEqualTo(Status.REJECTED);
        assertThat(last.error().message()).contains("search.roundSize", "of the coordinator's memory");
    }

    @Test
    void searchesThatFitOnlyAloneTakeTurnsAndSmallOnesPassThem() {
        cluster.send(wide("wide-1", 400, 150));
        cluster.send(wide("wide-2", 400, 150));
        cluster.awaitUpdate("wide-1", update -> update.evaluated() > 0);
        cluster.awaitUpdate("wide-2", update -> true);
        Outcomes.assertStillServes(cluster, "beside-wide");
        assertThat(
                        cluster.count(
                                "select count(*) from optimization where id = 'wide-2' and claim is not null and exists (select from optimization where id = 'wide-1' and stage = 'READY')"))
                .isZero();

        assertThat(cluster.awaitFinal("wide-1").status()).isEqualTo(Status.COMPLETED);
        assertThat(cluster.awaitFinal("wide-2").status()).isEqualTo(Status.COMPLETED);
        assertThat(coordinator.log()).doesNotContain("Request wide-1 was dropped", "Request wide-2 was dropped");
    }

    @ParameterizedTest
    @CsvSource({
        "gzip, 100, unpacks to at most, true",
        "gzip, 300, can unpack, false",
        "gzip, 600, can unpack, false",
        "snappy, 1, can unpack, false"
    })
    void aMessageThatIsTooLargeOrCannotBeUnpackedIsADeadLetter(
            String codec, int megabytes, String reason, boolean answered) throws Exception {
        String id = "packed-" + megabytes;
        Map<String, Object> settings = new HashMap<>(cluster.clientSettings());
        settings.putAll(
                Map.of("compression.type", codec, "max.request.size", Integer.MAX_VALUE, "buffer.memory", 1L << 30));
        long offset;
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer())) {
            offset = producer.send(new ProducerRecord<>(cluster.topic("requests"), id, new byte[megabytes << 20]))
                    .get()
                    .offset();
        }

        Outcomes.assertStillServes(cluster, "after-" + id);
        assertThat(cluster.records("dead-letters"))
                .filteredOn(letter -> KafkaText.header(letter.headers(), DeadLetterHeaders.OFFSET)
                        .equals(Long.toString(offset)))
                .singleElement()
                .satisfies(letter -> assertThat(KafkaText.header(letter.headers(), DeadLetterHeaders.REASON))
                        .contains(reason));
        assertThat(cluster.updates(id))
                .extracting(FrontUpdate::status)
                .isEqualTo(answered ? List.of(Status.REJECTED) : List.of());
    }

    @ParameterizedTest
    @CsvSource({"/api/v1/optimizations, application/json", "/api/v1/models, multipart/form-data; boundary=x"})
    void slowUploadsHoldUpNobody(String path, String type) throws IOException {
        List<Socket> senders = new ArrayList<>();
        try {
            for (int i = 0; i < 250; i++) {
                senders.add(begin("POST " + path, "Content-Type: " + type + "\r\nContent-Length: 5000\r\n", "--x\r\n"));
            }

            assertThat(coordinator.status("/q/health/ready")).isEqualTo(200);
            ObjectNode request = Requests.laboratory("beside-uploads-" + path.length(), 20);
            given().body(Json.bytes(request))
                    .post(coordinator.url(OPTIMIZATIONS))
                    .then()
                    .statusCode(202);
            Outcomes.assertUndisturbed(cluster, request);
            Outcomes.assertStillServes(cluster, "topic-beside-uploads-" + path.length());
        } finally {
            for (Socket sender : senders) {
                sender.close();
            }
        }
    }

    @Test
    void streamsAreCapped() throws IOException {
        cluster.send(Requests.laboratory("watched", 1_000_000));
        cluster.awaitUpdate("watched", update -> update.evaluated() > 0);
        List<Socket> readers = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            readers.add(begin("GET " + OPTIMIZATIONS + "/watched/updates", "", ""));
            assertThat(statusLine(readers.get(i))).contains("200");
        }

        assertThat(coordinator.status(OPTIMIZATIONS + "/watched/updates")).isEqualTo(503);
        for (Socket reader : readers) {
            reader.close();
        }
        cluster.send(OptimizationRequest.cancellation("watched"));
        Eventually.that("room for a stream", () -> coordinator.status(OPTIMIZATIONS + "/watched/updates") == 200);
    }

    @Test
    @Order(Order.DEFAULT + 1)
    void aRequestThatKeepsLosingItsCoordinatorIsSetAsideAndABystanderIsNot() {
        worker.terminate();
        ObjectNode bystander = Requests.laboratory("bystander", 20);
        cluster.send(Requests.laboratory("killer", 20));
        cluster.send(bystander);
        Eventually.that("both running", () -> coordinator.metric("batchfront_searches_running") == 2);
        // As if they had died together once before.
        cluster.execute("update optimization set lost_owners = 1 where stage = 'READY'");
        coordinator.kill();
        coordinator =
                cluster.run(JVM, Map.of(), "serve", "--role", "coordinator").awaitReady();
        Eventually.that(
                "one suspect at a time",
                () -> lostOwners("killer") == 2 && coordinator.metric("batchfront_searches_waiting") == 1);
        assertThat(lostOwners("bystander")).isOne();

        cluster.execute("update optimization set lost_owners = 4 where id = 'killer'");
        coordinator.kill();
        coordinator = cluster.run(JVM, Map.of(), "serve", "--role", "coordinator");

        assertThat(cluster.awaitFinal("killer").error().code()).isEqualTo("set-aside");
        worker = cluster.serve("worker");
        Outcomes.assertUndisturbed(cluster, bystander);
    }

    @Test
    @Order(Order.DEFAULT + 2)
    void sigtermLetsCallsFinishAndEndsStreamsCleanly() throws IOException {
        cluster.send(Requests.laboratory("streamed", 1_000_000));
        cluster.awaitUpdate("streamed", update -> update.evaluated() > 0);
        String body = Json.write(Requests.laboratory("in-flight", 20));
        try (Socket stream = begin("GET " + OPTIMIZATIONS + "/streamed/updates", "Connection: close\r\n", "");
                Socket call = begin(
                        "POST " + OPTIMIZATIONS,
                        "Expect: 100-continue\r\nContent-Length: " + body.getBytes(StandardCharsets.UTF_8).length
                                + "\r\n",
                        "")) {
            assertThat(statusLine(stream)).contains("200");
            assertThat(statusLine(call)).contains("100");

            coordinator.handle().destroy();

            // The line end is that of the headers, in case no update came in between.
            assertThat("\r\n" + new String(stream.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .as("the last chunk of a whole response")
                    .endsWith("\r\n0\r\n\r\n");
            call.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
            assertThat(statusLine(call)).contains("202");
        }
        assertThat(coordinator.awaitExit()).isEqualTo(143);
        assertThat(cluster.count("select count(*) from optimization where id = 'in-flight'"))
                .isOne();
        assertThat(cluster.count("select count(*) from optimization where id = 'streamed' and claim is null"))
                .as("handed over")
                .isOne();
    }

    private static Duration workersCpu() {
        return worker.handle().info().totalCpuDuration().orElseThrow();
    }

    private static long lostOwners(String id) {
        return cluster.count("select lost_owners from optimization where id = '" + id + "'");
    }

    private static ObjectNode wide(String id, int budget, int roundSize) {
        ObjectNode request = Requests.laboratory(id, budget);
        request.withObject("/simulation")
                .put("cases", 1)
                .put("replications", 300)
                .put("longRun", false);
        request.withObject("/search").put("roundSize", roundSize).put("strategy", "nsga2");
        return request;
    }

    private static Socket begin(String request, String headers, String body) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), coordinator.port());
        socket.setSoTimeout(120_000);
        socket.getOutputStream()
                .write((request + " HTTP/1.1\r\nHost: localhost\r\n" + headers + "\r\n" + body)
                        .getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    /** Reads the headers too. */
    private static String statusLine(Socket socket) throws IOException {
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n") < 0) {
            int next = socket.getInputStream().read();
            assertThat(next).as("more than " + head).isNotNegative();
            head.append((char) next);
        }
        return head.substring(0, head.indexOf("\r\n"));
    }
}
