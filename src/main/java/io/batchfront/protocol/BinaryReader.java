package io.batchfront.protocol;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link BinaryWriter} wrote. Damaged input fails with a {@link MalformedEventException}. */
public final class BinaryReader {
    private final ByteBuffer buffer;

    public BinaryReader(byte[] bytes) {
        buffer = ByteBuffer.wrap(bytes);
    }

    public long number() {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            byte part = next(1).get();
            value |= (part & 0x7FL) << shift;
            if (part >= 0) {
                return value;
            }
        }
        throw new MalformedEventException("expected a number of at most 64 bits, but found a longer one");
    }

    public int integer() {
        return (int) number();
    }

    public boolean flag() {
        return number() != 0;
    }

    public <E extends Enum<E>> E choice(E[] constants) {
        long ordinal = number();
        if (ordinal < 0 || ordinal >= constants.length) {
            throw MalformedEventException.unknown(
                    constants[0].getDeclaringClass().getSimpleName());
        }
        return constants[(int) ordinal];
    }

    public double real() {
        return next(Double.BYTES).getDouble();
    }

    public float single() {
        return next(Float.BYTES).getFloat();
    }

    public Duration duration() {
        return Duration.ofSeconds(number(), number());
    }

    public Digest digest() {
        return new Digest(next(2 * Long.BYTES).getLong(), buffer.getLong());
    }

    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    public byte[] bytes() {
        byte[] bytes = new byte[length()];
        buffer.get(bytes);
        return bytes;
    }

    public <T> List<T> list(Function<BinaryReader, T> element) {
        return repeat(length(), element);
    }

    /** A list whose length is known from elsewhere. */
    public <T> List<T> repeat(int count, Function<BinaryReader, T> element) {
        if (count == 0) {
            return List.of();
        }
        next(count);
        List<T> values = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            values.add(element.apply(this));
        }
        return List.copyOf(values);
    }

    public <T> Map<String, T> map(Function<BinaryReader, T> element) {
        Map<String, T> values = new LinkedHashMap<>();
        for (int left = length(); left > 0; left--) {
            values.put(text(), element.apply(this));
        }
        return Collections.unmodifiableMap(values);
    }

    public <T> @Nullable T optional(Function<BinaryReader, T> element) {
        return flag() ? element.apply(this) : null;
    }

    public boolean hasMore() {
        return buffer.hasRemaining();
    }

    /** Checked against what is left, so that a damaged length cannot claim the heap. */
    private int length() {
        long length = number();
        next(length);
        return (int) length;
    }

    private ByteBuffer next(long bytes) {
        if (bytes < 0 || bytes > buffer.remaining()) {
            throw new MalformedEventException("expected " + bytes + " more bytes, but found " + buffer.remaining());
        }
        return buffer;
    }
}
