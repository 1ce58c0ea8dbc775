package io.batchfront.coordinator.store;

import io.batchfront.api.FrontUpdate;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.api.StoredModel;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.Json;
import io.batchfront.messaging.TraceContext;
import io.batchfront.settings.Settings;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A request as the database keeps it.
 *
 * @param latest its latest update; at first, that it waits or that it is rejected
 * @param settingsJson null if it was rejected on arrival
 * @param model null if it was rejected on arrival, and until its event log has been discovered
 */
@SuppressWarnings("ArrayRecordComponent")
public record StoredRequest(
        String contentHash,
        TraceContext trace,
        FrontUpdate latest,
        byte @Nullable [] settingsJson,
        @Nullable StoredModel model) {

    public static StoredRequest waiting(
            OptimizationRequest request, String contentHash, TraceContext trace, @Nullable StoredModel model) {
        Settings settings = request.settings();
        FrontUpdate first =
                FrontUpdate.waiting(request.id(), 1, settings.search().budget());
        return new StoredRequest(contentHash, trace, first, Json.bytes(settings.toJson()), model);
    }

    public static StoredRequest refused(String contentHash, TraceContext trace, FrontUpdate refusal) {
        return new StoredRequest(contentHash, trace, refusal, null, null);
    }

    public String id() {
        return latest.requestId();
    }

    /** Read only when asked for, so that settings which no longer read fail their request and not the query. */
    public Settings settings() {
        return Settings.read(new InputFile("settings", Objects.requireNonNull(settingsJson)));
    }
}
