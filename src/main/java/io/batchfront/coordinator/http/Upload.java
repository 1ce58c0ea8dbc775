package io.batchfront.coordinator.http;

import io.batchfront.format.BinaryFormat;
import io.batchfront.format.InputFile;
import java.io.IOException;
import java.io.InputStream;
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
}
