package io.batchfront.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** A file of {@code inputs/requests}, which is named after its id. */
record PinnedRequest(String id) {
    /** Running when the release's process is killed. */
    static final PinnedRequest HALF_WAY = new PinnedRequest("half-way");

    /** Posted and cancelled while the broker is away, so that its events stay in the outbox. */
    static final PinnedRequest UNPUBLISHED = new PinnedRequest("unpublished");

    /** Breaks the schema, and still has a hash. */
    static final PinnedRequest INVALID = new PinnedRequest("invalid");

    static final String HASHES = "content-hashes.json";

    static List<PinnedRequest> all() {
        return Release.list(Release.INPUTS.resolve("requests")).stream()
                .map(Release::name)
                .map(PinnedRequest::new)
                .toList();
    }

    /** Those that there were when it was pinned. */
    static List<PinnedRequest> of(Release release) {
        return release.json(HASHES)
                .propertyStream()
                .map(hash -> new PinnedRequest(hash.getKey()))
                .toList();
    }

    String text() {
        return Release.text(Release.INPUTS.resolve("requests").resolve(id + ".json"));
    }

    JsonNode json() {
        return Documents.parse(id, text());
    }
}
