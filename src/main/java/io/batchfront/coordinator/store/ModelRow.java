package io.batchfront.coordinator.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "model")
@SuppressWarnings("NullAway.Init")
class ModelRow {
    @Id
    String ref;

    byte[] content;
}
