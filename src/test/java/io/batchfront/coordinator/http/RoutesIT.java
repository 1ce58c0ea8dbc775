package io.batchfront.coordinator.http;

import static io.batchfront.coordinator.http.Described.api;
import static io.batchfront.coordinator.http.Described.json;
import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.nullValue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.api.FrontMember;
import io.batchfront.api.FrontUpdate;
import io.batchfront.api.ModelSource;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.api.Schemas;
import io.batchfront.cli.Run;
import io.batchfront.format.BundledExample;
import io.batchfront.format.InputFile;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.ModelReader;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.json.PolicyJson;
import io.batchfront.settings.Settings;
import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.Eventually;
import io.batchfront.testing.service.Requests;
import io.batchfront.testing.service.ServiceProcess;
import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The routes of two open coordinators on loopback, with one worker. {@link Described} checks every answer's shape. */
class RoutesIT {

    private static final String ID = "lab 7/ü?%";
    private static final Path BPMN = Path.of("examples/laboratory/model.bpmn");
    private static final Path PARAMETERS = Path.of("examples/laboratory/parameters.json");
    private static final int MAX_BODY_BYTES = 12_000_000;

    private static Cluster cluster;
    private static ServiceProcess server;
    private static ServiceProcess other;
    private static ServiceProcess worker;
    private static String location;
    private static List<FrontUpdate> streamed;
    private static FrontUpdate completed;

    @BeforeAll
    static void runOneOptimization() {
        cluster = new Cluster().with("BATCHFRONT_HTTP_MAX_BODY_BYTES", Integer.toString(MAX_BODY_BYTES));
        server = cluster.serve("coordinator");
        other = cluster.serve("coordinator");
        worker = cluster.serve("worker");
        List.of(server, other, worker).forEach(ServiceProcess::awaitReady);
        location = api(server, request(ID))
                .post("/optimizations")
                .then()
                .statusCode(202)
                .extract()
                .header("Location");
        streamed = events(api(other).get("/optimizations/{id}/updates", ID));
        completed = cluster.awaitFinal(ID);
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    private static ObjectNode request(String id) {
        return Requests.laboratory(id, 40);
    }

    private static List<FrontUpdate> events(Response stream) {
        List<FrontUpdate> updates = new ArrayList<>();
        for (String event :
                new String(stream.then().statusCode(200).extract().asByteArray(), UTF_8).split("\n\n", -1)) {
            event.lines().filter(line -> line.startsWith("data:")).forEach(line -> {
                FrontUpdate update = Json.read(line.substring("data:".length()), FrontUpdate.class);
                assertThat(event.lines()).contains("id:" + update.sequence());
                updates.add(update);
            });
        }
        return updates;
    }

    private static String stored(Response response) {
        return response.then().statusCode(201).extract().path("ref");
    }

    @Test
    void theLocationHasTheFinalUpdateOfTheTopic() {
        Response latest = given().urlEncodingEnabled(false).get(server.url(location));

        assertThat(completed.status()).isEqualTo(FrontUpdate.Status.COMPLETED);
        assertThat(Json.read(latest.asByteArray(), FrontUpdate.class)).isEqualTo(completed);
        api(other).get("/optimizations/{id}", ID).then().statusCode(200).body("requestId", equalTo(ID));
    }

    @Test
    void anotherCoordinatorStreamsTheUpdatesToTheEnd() {
        assertThat(streamed).hasSizeGreaterThan(1).endsWith(completed);
        assertThat(streamed).extracting(FrontUpdate::sequence).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void aStreamResumesAfterTheLastEventSeen() {
        String route = "/optimizations/{id}/updates";

        assertThat(events(api(server)
                        .header("Last-Event-ID", completed.sequence() - 1)
                        .get(route, ID)))
                .containsExactly(completed);
        api(server)
                .header("Last-Event-ID", completed.sequence())
                .get(route, ID)
                .then()
                .statusCode(204);
        api(server).accept("text/event-stream").get(route, "unknown").then().statusCode(404);
    }

    @Test
    void realMessagesFitTheAsyncApiDocument() {
        cluster.send("broken", "not JSON");
        cluster.send(request("invalid").put("budget", 1));
        assertThat(cluster.awaitFinal("invalid").status()).isEqualTo(FrontUpdate.Status.REJECTED);
        Eventually.that(
                "a dead letter",
                () -> !cluster.records("dead-letters", "broken").isEmpty());

        assertThat(cluster.records("requests", ID))
                .isNotEmpty()
                .flatMap(record -> faults("request", record))
                .isEmpty();
        assertThat(cluster.records("fronts"))
                .flatMap(record -> faults("frontUpdate", record))
                .isEmpty();
        assertThat(cluster.records("fronts"))
                .flatMap(record -> headerFaults("frontUpdate", record))
                .isEmpty();
        assertThat(cluster.records("dead-letters"))
                .flatMap(record -> headerFaults("deadLetter", record))
                .isEmpty();
        api(server).get("/optimizations/invalid/diagram").then().statusCode(409);
    }

    private static List<String> faults(String message, ConsumerRecord<byte[], byte[]> record) {
        return Schemas.faults(
                Schemas.ASYNCAPI + "#/components/messages/" + message + "/payload",
                Json.read(record.value(), JsonNode.class));
    }

    private static List<String> headerFaults(String message, ConsumerRecord<byte[], byte[]> record) {
        ObjectNode headers = Json.object();
        record.headers().forEach(header -> headers.put(header.key(), new String(header.value(), UTF_8)));
        return Schemas.faults(Schemas.ASYNCAPI + "#/components/messages/" + message + "/headers", headers);
    }

    @Test
    void anIdTakesTheSameContentAgainButNoOther() {
        api(other, request(ID)).post("/optimizations").then().statusCode(202);
        api(other, Requests.laboratory(ID, 41)).post("/optimizations").then().statusCode(409);

        api(server).get("/optimizations/{id}", ID).then().body("sequence", equalTo((int) completed.sequence()));
    }

    @Test
    void faultsAreListedWithTheirPathsAndStartNothing() {
        ObjectNode faulty = request("faulty");
        faulty.withObject("/policy").putArray("Curier trip");
        faulty.withObject("/batching/activities").putObject("Zentrifuge");

        api(server, faulty)
                .post("/optimizations")
                .then()
                .statusCode(400)
                .body("errors.path", contains("batching.activities[\"Zentrifuge\"]", "policy[\"Curier trip\"]"))
                .body("errors[1].message", containsString("did you mean 'Courier trip'?"));
        api(server, request("faulty").set("model", new ModelSource.Ref("0".repeat(64)).toJson()))
                .post("/optimizations")
                .then()
                .statusCode(400)
                .body("errors.path", contains("model.ref"));
        api(server).body("not JSON").post("/optimizations").then().statusCode(400);
        api(server).post("/optimizations").then().statusCode(400);
        api(server)
                .contentType("multipart/form-data; boundary=x")
                .body(new byte[] {'x'})
                .post("/models")
                .then()
                .statusCode(400);
        api(server)
                .multiPart("bpmn", "<x/>")
                .post("/models")
                .then()
                .statusCode(400)
                .body("errors.path", contains("bpmn"));
        api(server).get("/optimizations/faulty").then().statusCode(404);
    }

    @Test
    void whatHasNoRouteIsAProblemToo() {
        api(server).get("/nothing").then().statusCode(404);
        api(server).put("/optimizations").then().statusCode(405);
        api(server).get("/optimizations/{id}", "a\0b").then().statusCode(404);
        api(server).get("/models/{ref}", "a\0b").then().statusCode(404);
        api(server)
                .get("/optimizations?size=0&status=done")
                .then()
                .statusCode(400)
                .body("errors.path", contains("size", "status"));
    }

    @Test
    void theExampleCanBePostedListedCancelledAndDeleted() {
        ObjectNode example = (ObjectNode) json(api(server).get("/example"));
        example.withObject("/search").put("budget", 1_000_000);
        // As curl sends it unless told otherwise.
        String id = api(server)
                .contentType("application/x-www-form-urlencoded")
                .body(Json.write(example))
                .post("/optimizations")
                .then()
                .statusCode(202)
                .extract()
                .path("id");

        api(other).get("/optimizations?size=1").then().body("items.requestId", contains(id));
        api(other)
                .get("/optimizations?size=1&page=1")
                .then()
                .body("items.findAll { it.requestId == '%s' }.size()".formatted(id), equalTo(0));
        api(other).post("/optimizations/{id}/cancel", id).then().statusCode(202);
        assertThat(cluster.awaitFinal(id).status()).isEqualTo(FrontUpdate.Status.CANCELLED);
        api(server)
                .get("/optimizations?status=cancelled")
                .then()
                .body("items.requestId", contains(id))
                .body("total", equalTo(1));
        api(server).delete("/optimizations/{id}", id).then().statusCode(204);
        api(server).delete("/optimizations/{id}", id).then().statusCode(404);
        api(server).post("/optimizations/{id}/cancel", id).then().statusCode(404);
    }

    @Test
    void aProcessFileGivesTheFrontThatTheCommandFinds(@TempDir Path folder) throws IOException {
        String text = BundledExample.starterProcess() + "simulation: {cases: 150, replications: 2}\n";
        Path file = Files.writeString(folder.resolve("process.yaml"), text);
        ObjectNode request = Json.object().put("id", "process by topic");
        request.putObject("search").put("budget", 20);
        request.putObject("model").set("process", JsonDocuments.read(InputFile.read(file)));
        cluster.send(request);
        request.put("id", "process by route").putObject("model").put("process", text);
        api(server, request).post("/optimizations").then().statusCode(202);

        FrontUpdate local = Json.read(
                Run.of("optimize", file, "--budget", 20, "--json").succeeded().out(), FrontUpdate.class);

        assertThat(cluster.awaitFinal("process by topic").front()).isEqualTo(local.front());
        assertThat(cluster.awaitFinal("process by route").front()).isEqualTo(local.front());
    }

    @Test
    void aMembersPolicyComesAsSettingsAndAsParameters() {
        FrontMember member = completed.suggested().orElseThrow();
        String route = "/optimizations/{id}/members/{member}/";

        assertThat(Settings.read(json(api(server).get(route + "settings", ID, member.id()))))
                .isEqualTo(OptimizationRequest.read(request(ID)).settings().withPolicy(member.policy()));
        byte[] parameters =
                api(server).get(route + "parameters", ID, member.id()).asByteArray();
        LoadedModel exported = ModelReader.read(InputFile.read(BPMN), new InputFile("parameters", parameters));
        assertThat(PolicyJson.write(exported.baseline(), exported.model().activities())
                        .fieldNames())
                .toIterable()
                .containsExactlyElementsOf(member.rules().stream()
                        .map(FrontMember.RuleSummary::activity)
                        .toList());
        api(server).get(route + "settings", ID, "unknown").then().statusCode(404);
    }

    @Test
    void inputsAndResultsComeAsFiles() throws IOException {
        assertThat(Settings.read(json(api(server).get("/optimizations/{id}/settings", ID))))
                .isEqualTo(OptimizationRequest.read(request(ID)).settings());
        assertThat(api(server).get("/optimizations/{id}/diagram", ID).asString())
                .isEqualTo(Files.readString(BPMN));
        api(server).get("/optimizations/{id}/model", ID).then().body("activities.name", hasItem("Courier trip"));
        for (String file : List.of("front.csv", "report.html")) {
            Response download = api(server).get("/optimizations/{id}/" + file, ID);
            assertThat(download.header("Content-Disposition"))
                    .isEqualTo("attachment; filename=\"lab_7_-" + file + "\"");
            assertThat(download.asString())
                    .contains(completed.front().stream().map(FrontMember::id).toList());
        }
    }

    @Test
    void aModelHasOneRefInWhicheverFormItComes() throws IOException {
        String ref = stored(api(server, request("any").get("model")).post("/models"));

        assertThat(stored(api(other)
                        .multiPart("file", "p.json.gz", gzip(Files.readString(PARAMETERS)))
                        .multiPart("file", "m.bpmn", Files.readString(BPMN).getBytes(StandardCharsets.UTF_16))
                        .post("/models")))
                .isEqualTo(ref);
        api(server).get("/models/{ref}", ref).then().body("defaultObjectives.cost", equalTo("cost"));
        api(server).get("/models/{ref}/diagram", ref).then().body(containsString("Courier trip"));
        api(server)
                .multiPart("file", "m.bpmn", "<definitions".getBytes(UTF_8))
                .post("/models")
                .then()
                .statusCode(400)
                .body("errors[0].path", containsString("m.bpmn"));
    }

    @Test
    void aModelOfTenMegabytesWorksByRefAndInline() {
        ObjectNode inline = request("large-inline");
        inline.withObject("/model").put("bpmn", inline.at("/model/bpmn").asText() + "<!--" + noise(10_000_000) + "-->");
        String ref = stored(api(server, inline.get("model")).post("/models"));

        api(server, inline).post("/optimizations").then().statusCode(202);
        cluster.send(request("large-ref").set("model", new ModelSource.Ref(ref).toJson()));

        assertThat(List.of("large-inline", "large-ref"))
                .allSatisfy(id -> assertThat(cluster.awaitFinal(id).front()).isEqualTo(completed.front()));
    }

    @Test
    void aLogIsDiscoveredAsItIsPosted() throws IOException {
        String log = IntStream.range(10, 28)
                .mapToObj(day ->
                        "o%d,Pack,Ann,2024-01-%1$dT09:00Z,2024-01-%1$dT09:30Z\no%1$d,Ship,Bo,2024-01-%1$dT10:00Z,2024-01-%1$dT11:00Z\n"
                                .formatted(day))
                .collect(Collectors.joining("", "Vorgang Nr,activity,resource,start_time,end_time\n", ""));
        ObjectNode discovery = Json.object().set("columns", Json.object().put("case", "Vorgang Nr"));

        Response posted = api(server)
                .multiPart("file", "log.csv.gz", gzip(log))
                .multiPart("discovery", Json.write(discovery))
                .post("/models");

        posted.then().statusCode(201).body("activities.name", contains("Pack", "Ship"));
        api(server, Json.object().put("eventLog", log).set("discovery", discovery))
                .post("/models")
                .then()
                .statusCode(201)
                .body("activities.name", contains("Pack", "Ship"));
        api(server)
                .noContentType()
                .body(gzip(log.replace("Vorgang Nr", "case_id")))
                .post("/models")
                .then()
                .statusCode(201)
                .body("activities.name", contains("Pack", "Ship"));
    }

    @Test
    void workbooksParquetAndZipFilesAreLogsToo() throws IOException {
        Path files = Path.of("src/test/resources");
        api(server)
                .multiPart("file", files.resolve("logs/report.xlsx").toFile())
                .post("/models")
                .then()
                .statusCode(201)
                .body("activities.name", contains("Prüfen", "Ship"));
        api(server)
                .noContentType()
                .body(Files.readAllBytes(files.resolve("logs/pandas-zstd.parquet")))
                .post("/models")
                .then()
                .statusCode(201)
                .body("activities.name", contains("Prüfen", "Ship"));
        String zip =
                Base64.getEncoder().encodeToString(Files.readAllBytes(files.resolve("inputs/other-shapes/log.zip")));
        api(server, Json.object().put("eventLogBase64", zip))
                .post("/models")
                .then()
                .statusCode(201)
                .body("activities.name", contains("Unpack", "Polish", "Wrap"));
    }

    @Test
    void tooLargeABodyIsRefusedWithOrWithoutALength() {
        byte[] body = new byte[MAX_BODY_BYTES + 1];

        api(server)
                .contentType("application/octet-stream")
                .body(body)
                .post("/models")
                .then()
                .statusCode(413);
        api(server)
                .contentType("application/octet-stream")
                .body(new ByteArrayInputStream(body))
                .post("/models")
                .then()
                .statusCode(413);
        api(server)
                .multiPart("file", "log", new ByteArrayInputStream(body))
                .post("/models")
                .then()
                .statusCode(413);
    }

    @Test
    void aModelCannotPullInAFileOrAUrl(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("private.txt"), "for-nobody");
        try (Issuer site = new Issuer()) {
            for (String target : List.of(file.toUri().toString(), site.url() + "/keys")) {
                ObjectNode model = request("any").withObject("/model");
                model.put(
                        "bpmn",
                        model.get("bpmn")
                                .asText()
                                .replaceFirst(
                                        "\\?>",
                                        "?><!DOCTYPE d SYSTEM '%s' [<!ENTITY e SYSTEM '%s'>]>"
                                                .formatted(target, target))
                                .replaceFirst("(<[\\w:]*process [^>]*>)", "$1&e;"));

                Response response = api(server, model).post("/models");

                assertThat(response.statusCode()).isEqualTo(400);
                assertThat(response.asString()).doesNotContain("for-nobody");
            }
            assertThat(site.requests()).isZero();
        }
    }

    @Test
    void otherSitesPagesCannotDriveAnOpenServer() {
        api(server, request("foreign"))
                .header("Origin", "https://other.test")
                .post("/optimizations")
                .then()
                .statusCode(403);
        api(server)
                .header("Sec-Fetch-Site", "cross-site")
                .delete("/optimizations/{id}", ID)
                .then()
                .statusCode(403);
        api(server).header("Host", "other.test").get("/optimizations").then().statusCode(403);
        api(server)
                .header("Origin", "https://other.test")
                .get("/optimizations")
                .then()
                .header("Access-Control-Allow-Origin", nullValue());

        api(server)
                .header("Origin", server.url(""))
                .post("/optimizations/{id}/cancel", ID)
                .then()
                .statusCode(202);
        given().header("Host", "pod.test")
                .get(server.url("/q/health/live"))
                .then()
                .statusCode(200);
    }

    @Test
    void pagesAndDataHaveSafetyHeaders() {
        given().get(server.url("/"))
                .then()
                .statusCode(200)
                .header("Content-Security-Policy", containsString("script-src 'self';"))
                .header("Cache-Control", "no-cache");
        api(server)
                .get("/optimizations/{id}/diagram", ID)
                .then()
                .header("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'")
                .header("X-Content-Type-Options", "nosniff");
    }

    @Test
    void theDescriptionsAreServed() {
        JsonNode served = json(given().accept("application/json").get(server.url("/q/openapi")));

        assertThat(served.findValuesAsText("$ref"))
                .containsExactlyInAnyOrderElementsOf(
                        Schemas.read(Schemas.OPENAPI).findValuesAsText("$ref"));
        assertThat(List.of("/schemas/request.json", "/schemas/asyncapi.yaml"))
                .map(server::status)
                .containsOnly(200);
    }

    @Test
    void aWorkerServesOnlyProbesAndMetrics() {
        assertThat(List.of("/q/health", "/q/health/live", "/q/metrics"))
                .map(worker::status)
                .containsOnly(200);
        assertThat(List.of("/", "/api/v1/optimizations", "/api/v1/session", "/q/openapi"))
                .map(worker::status)
                .containsOnly(404);
    }

    private static String noise(int length) {
        return new Random(1)
                .ints(length, 'a', 'z' + 1)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
