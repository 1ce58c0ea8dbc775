package io.batchfront.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.api.FrontUpdate;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.api.RequestMessage;
import io.batchfront.api.Schemas;
import io.batchfront.cli.Run;
import io.batchfront.format.json.Json;
import io.batchfront.messaging.KafkaText;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;

/** A release's messages fit today's schemas and code, and today's messages fit its schemas. */
class RequestsAndUpdatesTest {
    /** With another hash, a request that is sent again after an upgrade would be a conflict. */
    @EachRelease
    void requestsKeepTheirContentHashes(Release release) {
        assertThat(PinnedRequest.of(release)).isNotEmpty().allSatisfy(request -> {
            RequestMessage message = RequestMessage.read(KafkaText.bytes(request.text()), null);
            String hash = message instanceof RequestMessage.Invalid invalid
                    ? invalid.contentHash()
                    : ((OptimizationRequest) message).contentHash();
            assertThat(hash)
                    .isEqualTo(
                            release.json(PinnedRequest.HASHES).get(request.id()).asText());
        });
    }

    @EachRelease
    void itsRequestsFitTodaysSchemas(Release release) {
        assertThat(validRequests(release))
                .isNotEmpty()
                .allSatisfy(request -> assertThat(Schemas.faults("schemas/request.json", request.json()))
                        .isEmpty());
        assertThat(Schemas.faults("schemas/settings.json", release.json("saved/settings.json")))
                .isEmpty();
    }

    @EachRelease
    void requestsAsWeWriteThemFitItsSchemas(Release release) {
        ReleasedSchemas schemas = new ReleasedSchemas(release);

        assertThat(validRequests(release))
                .allSatisfy(request -> assertThat(schemas.faults(
                                "request.json",
                                OptimizationRequest.read(request.json()).toJson()))
                        .isEmpty());
        assertThat(schemas.faults("cancellation.json", OptimizationRequest.cancellation("lab-7")))
                .isEmpty();
        assertThat(schemas.faults("request.json", PinnedRequest.INVALID.json())).isNotEmpty();
    }

    @EachRelease
    void itsUpdatesFitTodaysSchemaAndAreReadWhole(Release release) {
        assertThat(Release.list(release.file("updates"))).isNotEmpty().allSatisfy(file -> {
            JsonNode update = Release.json(file);
            JsonNode rewritten =
                    Json.read(Json.write(Json.read(Release.text(file), FrontUpdate.class)), JsonNode.class);
            assertThat(Schemas.faults("schemas/front-update.json", update)).isEmpty();
            assertThat(Documents.changes(update, rewritten, Set.of())).isEmpty();
        });
    }

    @EachRelease
    void todaysUpdateFitsItsSchema(Release release, @TempDir Path out) {
        Run.of(PinnedCommand.OPTIMIZE.arguments(release, out)).succeeded();
        ReleasedSchemas schemas = new ReleasedSchemas(release);

        assertThat(schemas.faults(
                        "front-update.json", schemas.withKnownConditions(Release.json(out.resolve("front.json")))))
                .isEmpty();
        assertThat(schemas.faults("settings.json", Release.json(out.resolve("settings.json"))))
                .isEmpty();
    }

    private static List<PinnedRequest> validRequests(Release release) {
        return PinnedRequest.of(release).stream()
                .filter(request -> !request.equals(PinnedRequest.INVALID))
                .toList();
    }
}
