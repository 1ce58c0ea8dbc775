package io.batchfront.messaging;

import io.batchfront.protocol.Payload;
import io.quarkus.runtime.annotations.RegisterForReflection;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;

/** Writes the values of all outgoing channels. Kafka creates it by its name. */
@RegisterForReflection
public final class PayloadSerializer implements Serializer<Payload> {

    @Override
    public byte @Nullable [] serialize(String topic, @Nullable Payload payload) {
        return payload == null ? null : payload.toBytes();
    }
}
