package io.batchfront.worker;

import io.batchfront.messaging.ReceivedDeserializer;
import io.batchfront.protocol.Chunk;
import io.quarkus.runtime.annotations.RegisterForReflection;

/** Named in {@code application.properties}; Kafka creates it by reflection. */
@RegisterForReflection
public final class ChunkDeserializer extends ReceivedDeserializer<Chunk> {

    public ChunkDeserializer() {
        super((value, key) -> Chunk.read(value));
    }
}
