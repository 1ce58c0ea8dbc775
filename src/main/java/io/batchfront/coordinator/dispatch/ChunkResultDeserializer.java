package io.batchfront.coordinator.dispatch;

import io.batchfront.messaging.ReceivedDeserializer;
import io.batchfront.protocol.ChunkResult;
import io.quarkus.runtime.annotations.RegisterForReflection;

/** Named in {@code application.properties}; Kafka creates it by reflection. */
@RegisterForReflection
public final class ChunkResultDeserializer extends ReceivedDeserializer<ChunkResult> {

    public ChunkResultDeserializer() {
        super((value, key) -> ChunkResult.read(value));
    }
}
