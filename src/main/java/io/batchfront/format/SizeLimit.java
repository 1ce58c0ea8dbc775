package io.batchfront.format;

import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** One of the limits on a file's size, with the name under which it is configured. */
public record SizeLimit(String name, long bytes) {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    public static SizeLimit ofModel(Limits limits) {
        return new SizeLimit("model-bytes", limits.modelBytes());
    }

    public static SizeLimit ofLog(Limits limits) {
        return new SizeLimit("log-bytes", limits.logBytes());
    }

    InputException refusal(String place, long found) {
        return new InputException(List.of(Limits.exceeded(place, name, bytes, "bytes", found)));
    }

    /** The head and the rest of a file in one array. The expected size is 0 for a pipe. */
    byte[] readAll(String file, byte[] head, InputStream rest, long expectedSize) throws IOException {
        byte[] all = Arrays.copyOf(head, fitting(file, Math.max(head.length, expectedSize)));
        int length = head.length + rest.readNBytes(all, head.length, all.length - head.length);
        for (int next = rest.read(); next >= 0; next = rest.read()) {
            int needed = fitting(file, length + 1L);
            all = Arrays.copyOf(all, (int) Math.min(2L * needed, Math.min(bytes, room())));
            all[length++] = (byte) next;
            length += rest.readNBytes(all, length, all.length - length);
        }
        return length == all.length ? all : Arrays.copyOf(all, length);
    }

    private int fitting(String file, long size) {
        if (size > bytes) {
            throw refusal(file, size);
        }
        if (size > room()) {
            throw new InputException(
                    file,
                    String.format(
                            Locale.ROOT,
                            "expected at most %,d bytes, which is what fits in memory, but found %,d; gzip the file or give Java more (-Xmx)",
                            room(),
                            size));
        }
        return (int) size;
    }

    private static long room() {
        return Math.min(LARGEST_ARRAY, Runtime.getRuntime().maxMemory() / 3);
    }

    /** All of a stream, as far as this limit and the memory allow. Errors have no place. */
    public byte[] readAll(InputStream in) throws IOException {
        return readAll("", new byte[0], in, 0);
    }

    /** For a size that shows only as a file is unpacked. The error has no place. */
    public void checkUnpacked(long size) {
        if (size > bytes) {
            throw new InputException(List.of(Limits.exceeded("", name, bytes, "bytes when unzipped")));
        }
    }

    /** For what must be held at once when it is unpacked. The error has no place. */
    public static void checkFits(long size) {
        if (size > room()) {
            throw new InputException(
                    "",
                    "expected a file that fits in memory when it is unpacked, but found a larger one; save it as CSV, or give Java more (-Xmx)");
        }
    }

    public InputStream guard(InputStream unzipped) {
        return new FilterInputStream(unzipped) {
            private long count;

            @Override
            public int read() throws IOException {
                int value = in.read();
                count(value < 0 ? 0 : 1);
                return value;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = in.read(buffer, offset, length);
                count(Math.max(read, 0));
                return read;
            }

            private void count(int read) {
                count += read;
                checkUnpacked(count);
            }
        };
    }
}
