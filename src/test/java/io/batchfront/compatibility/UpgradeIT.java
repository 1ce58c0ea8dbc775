package io.batchfront.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.api.FrontUpdate;
import io.batchfront.format.json.Json;
import io.batchfront.messaging.KafkaText;
import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.Eventually;
import io.batchfront.testing.service.Requests;
import io.batchfront.testing.service.ServiceProcess;
import java.io.IOException;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's service starts on the database that a release left behind when it was killed. */
@ParameterizedClass(name = "{0}")
@MethodSource("io.batchfront.compatibility.Release#all")
record UpgradeIT(Release release) {
    private static Cluster cluster;
    private static ServiceProcess service;
    private static ServiceAnswers http;

    @BeforeParameterizedClassInvocation
    static void upgrade(Release release) throws SQLException, IOException {
        cluster = new Cluster();
        DatabaseDump.restore(release, cluster);
        service = cluster.serve("all").awaitReady();
        http = new ServiceAnswers(service);
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        cluster.close();
    }

    @Test
    void finishedOptimizationsOpenWhole() {
        assertThat(PinnedRequest.of(release))
                .filteredOn(request -> !request.equals(PinnedRequest.HALF_WAY))
                .isNotEmpty()
                .allSatisfy(request -> assertThat(Documents.changes(
                                release.json("updates/" + request.id() + ".json"), http.get(request.id()), Set.of()))
                        .isEmpty());
        assertThat(release.json(ServiceAnswers.FILE).properties())
                .isNotEmpty()
                .allSatisfy(answer -> assertThat(
                                Documents.changes(answer.getValue(), http.get(answer.getKey()), Documents.PROSE))
                        .as(answer.getKey())
                        .isEmpty());
    }

    /** Its log is gone, so these cannot be found again. */
    @Test
    void aDiscoveredModelKeepsItsWarnings() {
        JsonNode stored =
                release.json(ServiceAnswers.FILE).get("event-log/model").get("warnings");

        assertThat(stored).isNotEmpty();
        assertThat(http.get("event-log/model").get("warnings")).containsAll(stored);
    }

    /** Whether its rounds are replayed or it begins anew, the front is that of today's search alone. */
    @Test
    void theSearchThatWasStoppedHalfWayCompletes() throws IOException {
        String id = PinnedRequest.HALF_WAY.id();
        assertThat(DatabaseDump.tables(release).get("checkpoint").findValuesAsText("optimization_id"))
                .contains(id);

        FrontUpdate last = cluster.awaitFinal(id);

        assertThat(Requests.content(last))
                .isEqualTo(Requests.content(Requests.undisturbed(PinnedRequest.HALF_WAY.json())));
        assertThat(last.sequence())
                .isGreaterThan(
                        release.json("updates/" + id + ".json").get("sequence").asLong());
        assertThat(cluster.records("fronts", id))
                .allSatisfy(update -> assertThat(new ReleasedSchemas(release)
                                .faults(
                                        "front-update.json",
                                        new ReleasedSchemas(release)
                                                .withKnownConditions(Json.read(update.value(), JsonNode.class))))
                        .isEmpty());
    }

    @Test
    void theEventsInTheOutboxArePublishedAsTheyWere() throws IOException {
        JsonNode outbox = DatabaseDump.tables(release).get("outbox");
        assertThat(outbox.findValuesAsText("optimization_id")).contains(PinnedRequest.UNPUBLISHED.id());

        Eventually.that("an empty outbox", () -> cluster.count("select count(*) from outbox") == 0);

        assertThat(outbox)
                .allSatisfy(event -> assertThat(cluster.records(
                                event.get("kind").asText().equals("FRONT_UPDATE") ? "fronts" : "requests"))
                        .filteredOn(record ->
                                event.get("event_id").asText().equals(KafkaText.header(record.headers(), "ce_id")))
                        .extracting(record -> "\\x" + HexFormat.of().formatHex(record.value()))
                        .contains(event.get("payload").asText()));
    }

    @Test
    void theSameRequestsAreDuplicatesAndNoConflicts() {
        List<PinnedRequest> requests = PinnedRequest.of(release);

        requests.forEach(request -> cluster.send(request.id(), request.text()));

        Eventually.that(
                "an outcome for each",
                () -> arrivals("duplicate") + arrivals("conflict") + arrivals("accepted") + arrivals("rejected")
                        >= requests.size());
        assertThat(arrivals("duplicate")).isEqualTo(requests.size());
        assertThat(cluster.records("dead-letters")).isEmpty();
    }

    @Test
    void itsMetricsAreAllThere() {
        assertThat(http.metrics())
                .containsAll(Release.text(release.file(ServiceAnswers.METRICS))
                        .lines()
                        .toList());
    }

    private static double arrivals(String outcome) {
        return service.metric("batchfront_requests_total{outcome=\"" + outcome + "\"}");
    }
}
