package io.batchfront.embedded;

import io.batchfront.protocol.Digest;
import io.zonky.test.db.postgres.embedded.DefaultPostgresBinaryResolver;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.io.file.PathUtils;

/** PostgreSQL's programs, unpacked from the class path. That takes seconds, so it is done once for each user. */
final class PostgresBinaries {
    private PostgresBinaries() {}

    /** In the user's cache, or else in {@code fallback}. */
    static Path cached(Path fallback) throws IOException {
        String stated = System.getenv("XDG_CACHE_HOME");
        Path cache = stated == null || stated.isEmpty()
                ? Path.of(System.getProperty("user.home"), ".cache")
                : Path.of(stated);
        if (cache.isAbsolute()) {
            try {
                return in(cache.resolve("batchfront"));
            } catch (IOException notWritable) {
                return in(fallback);
            }
        }
        return in(fallback);
    }

    static Path in(Path parent) throws IOException {
        byte[] archive = archive();
        Path home = parent.resolve("postgresql-" + Digest.of(archive));
        if (!Files.isDirectory(home)) {
            Path staging =
                    Files.createDirectory(Files.createDirectories(parent).resolve("unpacking-" + UUID.randomUUID()));
            try {
                unpack(archive, staging);
                Files.move(staging, home, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                PathUtils.deleteDirectory(staging);
                // Another process may have been quicker.
                if (!Files.isDirectory(home)) {
                    throw e;
                }
            }
        }
        return home.resolve("bin");
    }

    private static byte[] archive() throws IOException {
        String name = System.getProperty("os.name");
        String system = name.startsWith("Mac") ? "Darwin" : name.startsWith("Windows") ? "Windows" : name;
        String machine = System.getProperty("os.arch").replace("amd64", "x86_64");
        try (InputStream in = DefaultPostgresBinaryResolver.INSTANCE.getPgBinary(system, machine)) {
            return in.readAllBytes();
        } catch (IllegalStateException e) {
            throw new IOException(
                    "this build has no PostgreSQL for " + system + " on " + machine + "; give 'serve' a --database", e);
        }
    }

    private static void unpack(byte[] archive, Path directory) throws IOException {
        try (var tar = new TarArchiveInputStream(
                new BufferedInputStream(new XZCompressorInputStream(new ByteArrayInputStream(archive))))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = entry.resolveIn(directory);
                Files.createDirectories(entry.isDirectory() ? file : file.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, file);
                    if (file.startsWith(directory.resolve("bin"))
                            && !file.toFile().setExecutable(true, false)) {
                        throw new IOException("cannot make " + file + " executable");
                    }
                }
            }
        }
    }
}
