package io.batchfront.embedded;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.apache.commons.io.file.PathUtils;

/** Where the embedded broker and database keep their data. One process uses it at a time. */
public final class DataDirectory implements AutoCloseable {
    private final Path path;
    private final FileChannel lock;
    private final boolean temporary;

    private DataDirectory(Path path, boolean temporary) throws IOException {
        this.path = path;
        this.temporary = temporary;
        lock = FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        // The system lifts the lock when the process ends, however it ends.
        if (lock.tryLock() == null) {
            lock.close();
            throw new IOException(path + " is in use by another 'serve'; stop that one, or choose another --data");
        }
    }

    public static DataDirectory open(Path path) throws IOException {
        EmbeddedServers.requireIncluded();
        try {
            return new DataDirectory(Files.isDirectory(path) ? path : Files.createDirectories(path), false);
        } catch (FileSystemException e) {
            throw new IOException(
                    "cannot keep data in " + path
                            + ", which is not a folder that may be written; choose another --data",
                    e);
        }
    }

    /** It is deleted when it is closed. */
    public static DataDirectory temporary() throws IOException {
        EmbeddedServers.requireIncluded();
        // Not createTempDirectory, whose mode would shut out a PostgreSQL that has to run as another user.
        Path path = Path.of(System.getProperty("java.io.tmpdir"), "batchfront-" + UUID.randomUUID());
        Files.createDirectory(path);
        boolean unused =
                path.toFile().setReadable(false, false) && path.toFile().setReadable(true, true);
        return new DataDirectory(path, true);
    }

    public Path kafka() {
        return path.resolve("kafka");
    }

    public Path postgresql() {
        return path.resolve("postgresql");
    }

    Path scratch() {
        return path.resolve("scratch");
    }

    boolean isTemporary() {
        return temporary;
    }

    @Override
    public void close() throws IOException {
        lock.close();
        if (temporary) {
            PathUtils.deleteDirectory(path);
        }
    }
}
