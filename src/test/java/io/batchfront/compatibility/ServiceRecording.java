package io.batchfront.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.json.Json;
import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.Eventually;
import io.batchfront.testing.service.ServiceProcess;
import io.restassured.RestAssured;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.List;

/** Puts a release's service through a day that ends in a crash, and keeps what it said and stored. */
final class ServiceRecording {
    private final Release release;
    private final Cluster cluster;
    private final ServiceProcess service;
    private final ServiceAnswers http;
    private final ObjectNode answers = Json.object();

    private ServiceRecording(Release release, Cluster cluster) {
        this.release = release;
        this.cluster = cluster;
        service = cluster.with("BATCHFRONT_COORDINATOR_UPDATE_INTERVAL", "50ms")
                .with("BATCHFRONT_THREADS", "1")
                .serve("all")
                .awaitReady();
        http = new ServiceAnswers(service);
    }

    static void record(Release release) throws IOException, SQLException {
        Files.createDirectories(release.file("updates"));
        try (Cluster cluster = new Cluster()) {
            new ServiceRecording(release, cluster).run();
        }
    }

    private void run() throws IOException, SQLException {
        for (PinnedRequest request : PinnedRequest.all()) {
            if (!List.of(PinnedRequest.HALF_WAY, PinnedRequest.UNPUBLISHED).contains(request)) {
                finish(request);
            }
        }
        Files.write(release.file(ServiceAnswers.METRICS), http.metrics());
        stopHalfWay();
        leaveInTheOutbox();
        service.kill();
        Files.writeString(release.file(ServiceAnswers.FILE), Json.write(answers));
        DatabaseDump.save(cluster, release);
        ObjectNode hashes = Json.object();
        DatabaseDump.tables(release)
                .get("optimization")
                .forEach(row -> hashes.set(row.get("id").asText(), row.get("content_hash")));
        Files.writeString(release.file(PinnedRequest.HASHES), Json.pretty(hashes) + "\n");
    }

    private void finish(PinnedRequest request) throws IOException {
        String id = request.id();
        cluster.send(id, request.text());
        cluster.awaitFinal(id);
        JsonNode front = keepUpdate(request).get("front");
        if (!front.isEmpty()) {
            String member = "members/" + front.get(front.size() - 1).get("id").asText() + "/settings";
            for (String route : List.of("model", "settings", "front.csv", member)) {
                answers.set(id + "/" + route, http.get(id + "/" + route));
            }
        }
    }

    /** Without a broker, the search stays where it is. */
    private void stopHalfWay() throws IOException {
        cluster.send(PinnedRequest.HALF_WAY.id(), PinnedRequest.HALF_WAY.text());
        Eventually.that(
                "some stored rounds",
                () -> cluster.count("select count(*) from optimization where id = 'half-way' and evaluated > 20") == 1);
        service.signal("STOP");
        cluster.servers().stopBroker();
        service.signal("CONT");
        assertThat(keepUpdate(PinnedRequest.HALF_WAY).get("phase").asText()).isEqualTo("searching");
    }

    private void leaveInTheOutbox() throws IOException {
        String optimizations = service.url("/api/v1/optimizations");
        RestAssured.given()
                .contentType("application/json")
                .body(PinnedRequest.UNPUBLISHED.text())
                .post(optimizations)
                .then()
                .statusCode(202);
        RestAssured.post(optimizations + "/" + PinnedRequest.UNPUBLISHED.id() + "/cancel")
                .then()
                .statusCode(202);
        assertThat(keepUpdate(PinnedRequest.UNPUBLISHED).get("status").asText()).isEqualTo("cancelled");
    }

    private JsonNode keepUpdate(PinnedRequest request) throws IOException {
        JsonNode update = http.get(request.id());
        Files.writeString(release.file("updates/" + request.id() + ".json"), update + "\n");
        return update;
    }
}
