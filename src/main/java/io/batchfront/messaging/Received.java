package io.batchfront.messaging;

import io.batchfront.protocol.Payload;
import org.jspecify.annotations.Nullable;

/**
 * The value of an incoming message, which should be a {@code T}. It is decoded by whoever handles it, and not on the
 * thread that polls: there a malformed one would end its channel, and a large one would hold up the others.
 */
public final class Received<T> implements Payload {

    @FunctionalInterface
    public interface ValueDecoder<T> {
        T decode(byte[] value, @Nullable String key);
    }

    private final byte[] bytes;
    private final ValueDecoder<T> decoder;

    Received(byte[] bytes, ValueDecoder<T> decoder) {
        this.bytes = bytes;
        this.decoder = decoder;
    }

    /** Throws whatever the decoder throws at a malformed value. */
    public T decode(@Nullable String key) {
        return decoder.decode(bytes, key);
    }

    /** The value as it came, which is what a dead letter holds. */
    @Override
    public byte[] toBytes() {
        return bytes;
    }
}
