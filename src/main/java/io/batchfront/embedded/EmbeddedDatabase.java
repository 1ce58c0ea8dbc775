package io.batchfront.embedded;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.io.file.PathUtils;

/**
 * A PostgreSQL server for this process. It listens on loopback only and asks for a password, which is generated with
 * the data and kept beside it, where only the user can read it.
 */
public final class EmbeddedDatabase implements AutoCloseable {
    public static final String USER = "batchfront";

    /** For data that is thrown away afterwards. */
    public static final Map<String, String> DISPOSABLE = Map.of("fsync", "off", "synchronous_commit", "off");

    private static final int START_ATTEMPTS = 5;

    private final PostgresPrograms programs;
    private final Path directory;
    private final Path data;
    private final Path passwordFile;
    private final int port;

    private EmbeddedDatabase(Path directory, int port) throws IOException {
        this.directory = Files.createDirectories(directory).toRealPath();
        this.port = port;
        programs = PostgresPrograms.forUseIn(this.directory);
        data = this.directory.resolve("data");
        passwordFile = this.directory.resolve("password");
    }

    /** A server that an earlier process left running on this directory is stopped first. */
    public static EmbeddedDatabase start(Path directory, int port, Map<String, String> overrides) throws IOException {
        try {
            EmbeddedDatabase database = new EmbeddedDatabase(directory, port);
            if (!Files.isDirectory(database.data)) {
                database.initialise("off".equals(overrides.get("fsync")));
            }
            database.close();
            database.configure(overrides);
            database.launch();
            return database;
        } catch (IOException e) {
            throw new IOException("the embedded PostgreSQL did not start in " + directory + ": " + e.getMessage(), e);
        }
    }

    public String url() {
        return "postgresql://" + Ports.LOOPBACK + ":" + port + "/postgres?sslmode=disable";
    }

    public String password() throws IOException {
        return Files.readString(passwordFile).strip();
    }

    @Override
    public void close() throws IOException {
        if (isRunning()) {
            try {
                programs.run("pg_ctl", "stop", "-D", data.toString(), "-m", "fast", "-w", "-t", "10");
            } catch (IOException stuck) {
                // This loses nothing: the next start recovers from the log.
                if (isRunning()) {
                    programs.run("pg_ctl", "stop", "-D", data.toString(), "-m", "immediate", "-w");
                }
            }
        }
        // After a crash, the number in it may have become another process's.
        Files.deleteIfExists(data.resolve("postmaster.pid"));
    }

    /** Starts it again, on the same port and data, if it has died. */
    boolean revive() throws IOException {
        if (isRunning()) {
            return false;
        }
        close();
        launch();
        return true;
    }

    private boolean isRunning() throws IOException {
        Path pidFile = data.resolve("postmaster.pid");
        String pid = Files.exists(pidFile)
                ? Files.readString(pidFile, StandardCharsets.ISO_8859_1)
                        .lines()
                        .findFirst()
                        .orElse("")
                : "";
        if (!pid.matches("\\d{1,10}")) {
            return false;
        }
        ProcessHandle.Info process =
                ProcessHandle.of(Long.parseLong(pid)).map(ProcessHandle::info).orElse(null);
        return process != null
                && process.commandLine()
                        .filter(line -> line.contains("postgres") && line.contains(data.toString()))
                        .isPresent();
    }

    /** The data directory appears only when it is whole, so a kill in between leaves nothing in the way. */
    private void initialise(boolean disposable) throws IOException {
        Path staging = directory.resolve("data.new");
        if (Files.exists(staging)) {
            PathUtils.deleteDirectory(staging);
        }
        generatePassword();
        List<String> arguments = new ArrayList<>(List.of(
                "-D",
                staging.toString(),
                "-U",
                USER,
                "--pwfile",
                passwordFile.toString(),
                "-A",
                "scram-sha-256",
                "-E",
                "UTF8",
                "--locale=C"));
        if (disposable) {
            arguments.add("--no-sync");
        }
        programs.run("initdb", arguments.toArray(String[]::new));
        Files.move(staging, data, StandardCopyOption.ATOMIC_MOVE);
    }

    private void generatePassword() throws IOException {
        byte[] secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        Files.deleteIfExists(passwordFile);
        if (passwordFile.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createFile(
                    passwordFile, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        }
        Files.writeString(passwordFile, HexFormat.of().formatHex(secret));
        programs.handOver(passwordFile);
    }

    private void configure(Map<String, String> overrides) throws IOException {
        Map<String, String> settings = new TreeMap<>(Map.of(
                "listen_addresses", Ports.LOOPBACK, "port", Integer.toString(port), "unix_socket_directories", ""));
        settings.putAll(overrides);
        // PostgreSQL reads this file last, so it wins over the one that initdb wrote.
        Files.write(
                data.resolve("postgresql.auto.conf"),
                settings.entrySet().stream()
                        .map(setting ->
                                setting.getKey() + " = '" + setting.getValue().replace("'", "''") + "'")
                        .toList());
    }

    /** The children of a server that was killed take a moment to notice, and until then a new one refuses to start. */
    private void launch() throws IOException {
        Path log = directory.resolve("postgresql.log");
        for (int attempt = 1; ; attempt++) {
            try {
                Files.deleteIfExists(log);
                programs.run("pg_ctl", "start", "-D", data.toString(), "-l", log.toString(), "-w", "-t", "120");
                return;
            } catch (IOException e) {
                close();
                String cause = Files.exists(log) ? Subprocess.lastLines(log) : String.valueOf(e.getMessage());
                if (attempt == START_ATTEMPTS || !cause.contains("still in use")) {
                    throw new IOException(cause, e);
                }
                LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
            }
        }
    }
}
