package io.batchfront.coordinator.store;

import io.batchfront.format.InputFile;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "event_log")
@SuppressWarnings("NullAway.Init")
class EventLogRow {
    @Id
    String optimizationId;

    String name;
    byte[] content;

    static EventLogRow of(String optimizationId, InputFile log) {
        EventLogRow row = new EventLogRow();
        row.optimizationId = optimizationId;
        row.name = log.name();
        row.content = log.content();
        return row;
    }
}
