package io.batchfront.coordinator.store;

import io.batchfront.api.FrontUpdate;
import io.batchfront.api.StoredModel;
import io.batchfront.format.InputFile;
import io.batchfront.messaging.TraceContext;
import io.batchfront.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * A request as it is to be stored.
 *
 * @param first its first update: that it waits, or that it is rejected
 * @param settings null if it is rejected
 * @param model null if it is rejected, or has a log instead
 * @param copy the request for the requests topic, if it came by another way
 */
@SuppressWarnings("ArrayRecordComponent")
public record Arrival(
        String contentHash,
        TraceContext trace,
        FrontUpdate first,
        @Nullable Settings settings,
        @Nullable StoredModel model,
        @Nullable InputFile log,
        byte @Nullable [] copy) {

    public static Arrival refused(String contentHash, TraceContext trace, FrontUpdate refusal) {
        return new Arrival(contentHash, trace, refusal, null, null, null, null);
    }

    public Arrival withCopy(byte[] request) {
        return new Arrival(contentHash, trace, first, settings, model, log, request);
    }

    public String id() {
        return first.requestId();
    }
}
