package io.batchfront.coordinator.store;

import io.batchfront.api.FrontUpdate;
import io.batchfront.api.StoredModel;
import io.batchfront.format.json.Json;
import io.batchfront.messaging.TraceContext;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A request and where it stands. The migration explains the columns. */
@Entity
@Table(name = "optimization")
@SuppressWarnings("NullAway.Init")
class OptimizationRow {
    @Id
    String id;

    String contentHash;

    @Enumerated(EnumType.STRING)
    Stage stage;

    byte @Nullable [] settings;

    @Nullable
    String modelRef;

    @Nullable
    String traceparent;

    byte[] latest;
    long sequence;

    @Enumerated(EnumType.STRING)
    FrontUpdate.Status status;

    @Enumerated(EnumType.STRING)
    FrontUpdate.Phase phase;

    int evaluated;
    int budget;
    int members;
    long memoryBytes;
    int lostOwners;

    @Nullable
    String claim;

    Instant createdAt;
    Instant updatedAt;

    static OptimizationRow of(StoredRequest request, long memoryBytes) {
        OptimizationRow row = new OptimizationRow();
        row.memoryBytes = memoryBytes;
        row.id = request.id();
        row.contentHash = request.contentHash();
        row.stage = request.model() == null ? Stage.DISCOVERING : Stage.READY;
        row.settings = request.settingsJson();
        row.modelRef = request.model() == null ? null : request.model().ref();
        row.traceparent = request.trace().traceparent();
        row.createdAt = Instant.now();
        row.setLatest(request.latest(), Json.bytes(request.latest()));
        return row;
    }

    StoredRequest toRequest(@Nullable StoredModel model) {
        return new StoredRequest(contentHash, new TraceContext(traceparent), latestUpdate(), settings, model);
    }

    /** @param json the update as it is published */
    void setLatest(FrontUpdate update, byte[] json) {
        latest = json;
        sequence = update.sequence();
        status = update.status();
        phase = update.phase();
        evaluated = update.evaluated();
        budget = update.budget();
        members = update.front().size();
        updatedAt = Instant.now();
        if (status.isFinal()) {
            stage = Stage.FINISHED;
        }
    }

    FrontUpdate latestUpdate() {
        return Json.read(latest, FrontUpdate.class);
    }
}
