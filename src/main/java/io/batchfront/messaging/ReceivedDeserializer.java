package io.batchfront.messaging;

import org.apache.kafka.common.serialization.Deserializer;
import org.jspecify.annotations.Nullable;

/** Gives an incoming channel its type. It never fails, and a message without a value stays without one. */
public abstract class ReceivedDeserializer<T> implements Deserializer<Received<T>> {

    private final Received.ValueDecoder<T> decoder;

    protected ReceivedDeserializer(Received.ValueDecoder<T> decoder) {
        this.decoder = decoder;
    }

    @Override
    public final @Nullable Received<T> deserialize(String topic, byte @Nullable [] bytes) {
        return bytes == null ? null : new Received<>(bytes, decoder);
    }
}
