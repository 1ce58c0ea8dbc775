package io.batchfront.coordinator.http;

import io.batchfront.format.BinaryFormat;
import io.batchfront.format.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A body or a form's file that waits on disk for its turn to be read.
 *
 * @param name what messages call it; the caller chose it, so it is never used as a path
 * @param packed whether it may unpack to far more than its size
 */
record Upload(String name, Path file, long size, boolean packed) {

    static Upload of(String name, Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new Upload(
                    name,
                    file,
                    Files.size(file),
                    BinaryFormat.of(in.readNBytes(BinaryFormat.HEAD_BYTES)).isPresent());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Copies a body to a temporary file, which the caller has to {@link #delete}. */
    static Upload receive(InputStream body, long maxBytes) {
        try {
            Path file = Files.createTempFile("batchfront-", ".upload");
            try (OutputStream out = Files.newOutputStream(file)) {
                copy(body, out, maxBytes);
            } catch (IOException | RuntimeException e) {
                Files.delete(file);
                throw e;
            }
            return of("body", file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean mayExceed(long bytes) {
        return packed || size > bytes;
    }

    InputFile read() {
        try {
            return new InputFile(name, Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void delete() {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void copy(InputStream body, OutputStream out, long maxBytes) throws IOException {
        byte[] buffer = new byte[64 * 1024];
        long size = 0;
        for (int read = next(body, buffer); read >= 0; read = next(body, buffer)) {
            size += read;
            if (size > maxBytes) {
                throw Problem.tooLarge(maxBytes);
            }
            out.write(buffer, 0, read);
        }
    }

    /** A connection that breaks is the client's fault, unlike a disk that does. */
    private static int next(InputStream body, byte[] buffer) {
        try {
            return body.read(buffer);
        } catch (IOException e) {
            throw Problem.brokenBody();
        }
    }
}
