package io.batchfront.coordinator.intake;

import java.nio.ByteBuffer;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.Deserializer;
import org.jspecify.annotations.Nullable;

/**
 * The value of a message on the requests topic. A small compressed message may unpack to more than the heap can copy.
 *
 * @param bytes all of it, or only its beginning if it is too large
 */
@SuppressWarnings("ArrayRecordComponent")
record RequestValue(byte[] bytes, int size) {
    /** A request is in memory several times over while it is read. */
    static final long MAX_BYTES = Runtime.getRuntime().maxMemory() / 8;

    private static final int KEPT_OF_TOO_LARGE = 64 * 1024;

    boolean isWhole() {
        return bytes.length == size;
    }

    static final class ValueDeserializer implements Deserializer<RequestValue> {
        @Override
        public @Nullable RequestValue deserialize(String topic, byte @Nullable [] value) {
            return value == null ? null : read(ByteBuffer.wrap(value));
        }

        @Override
        public @Nullable RequestValue deserialize(String topic, Headers headers, @Nullable ByteBuffer value) {
            return value == null ? null : read(value);
        }

        private static RequestValue read(ByteBuffer value) {
            int size = value.remaining();
            byte[] bytes = new byte[size > MAX_BYTES ? KEPT_OF_TOO_LARGE : size];
            value.duplicate().get(bytes);
            return new RequestValue(bytes, size);
        }
    }
}
