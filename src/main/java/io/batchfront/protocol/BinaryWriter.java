package io.batchfront.protocol;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Writes values to a growing buffer. Floating-point numbers keep their exact bits. */
public final class BinaryWriter {
    private ByteBuffer buffer = ByteBuffer.allocate(1024);

    /** Seven bits to a byte, so that small numbers, which are the rule, stay small. */
    public BinaryWriter number(long value) {
        ByteBuffer out = room(10);
        long rest = value;
        while ((rest & ~0x7FL) != 0) {
            out.put((byte) (rest | 0x80));
            rest >>>= 7;
        }
        out.put((byte) rest);
        return this;
    }

    public BinaryWriter flag(boolean value) {
        return number(value ? 1 : 0);
    }

    public BinaryWriter choice(Enum<?> value) {
        return number(value.ordinal());
    }

    public BinaryWriter real(double value) {
        room(Double.BYTES).putDouble(value);
        return this;
    }

    public BinaryWriter single(float value) {
        room(Float.BYTES).putFloat(value);
        return this;
    }

    public BinaryWriter duration(Duration value) {
        return number(value.getSeconds()).number(value.getNano());
    }

    public BinaryWriter digest(Digest value) {
        room(2 * Long.BYTES).putLong(value.high()).putLong(value.low());
        return this;
    }

    public BinaryWriter text(String value) {
        return bytes(value.getBytes(StandardCharsets.UTF_8));
    }

    public BinaryWriter bytes(byte[] value) {
        return number(value.length).raw(value, 0, value.length);
    }

    /** Bytes without their length before them. */
    public BinaryWriter raw(byte[] source, int from, int to) {
        room(to - from).put(source, from, to - from);
        return this;
    }

    public <T> BinaryWriter list(List<T> values, BiConsumer<BinaryWriter, T> element) {
        number(values.size());
        for (T value : values) {
            element.accept(this, value);
        }
        return this;
    }

    /** In the order of the keys, so that equal maps give equal bytes. */
    public <T> BinaryWriter map(Map<String, T> values, BiConsumer<BinaryWriter, T> element) {
        number(values.size());
        new TreeMap<>(values).forEach((key, value) -> element.accept(text(key), value));
        return this;
    }

    public <T> BinaryWriter optional(@Nullable T value, BiConsumer<BinaryWriter, T> element) {
        flag(value != null);
        if (value != null) {
            element.accept(this, value);
        }
        return this;
    }

    public int size() {
        return buffer.position();
    }

    public byte[] toBytes() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(Math.max(2 * buffer.capacity(), buffer.position() + bytes))
                    .put(buffer.flip());
        }
        return buffer;
    }
}
