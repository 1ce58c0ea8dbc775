package io.batchfront.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs PostgreSQL's programs as someone whom they accept, which root is not. */
final class PostgresPrograms {
    /** In a user namespace of its own, root keeps its files and loses its name. */
    private static final List<String> NAMELESS = List.of("unshare", "-U");

    /** For where namespaces are forbidden, as in most containers. */
    private static final List<String> AS_NOBODY =
            List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

    private static final int NOBODY = 65534;

    private final Path bin;
    private final List<String> prefix;

    private PostgresPrograms(Path bin, List<String> prefix) {
        this.bin = bin;
        this.prefix = prefix;
    }

    /** @param directory where the programs will keep their data */
    static PostgresPrograms forUseIn(Path directory) throws IOException {
        if (!"root".equals(System.getProperty("user.name"))) {
            return new PostgresPrograms(PostgresBinaries.cached(directory), List.of());
        }
        if (!Files.getAttribute(directory, "unix:uid").equals(NOBODY) && works(NAMELESS)) {
            return new PostgresPrograms(PostgresBinaries.cached(directory), NAMELESS);
        }
        if (!works(AS_NOBODY)) {
            throw new IOException(
                    "PostgreSQL does not run as root, and neither 'unshare' nor 'setpriv' works here; run as another user");
        }
        // Nobody may not enter root's cache.
        PostgresPrograms programs = new PostgresPrograms(PostgresBinaries.in(directory), AS_NOBODY);
        programs.handOver(directory);
        return programs;
    }

    /** Lets the programs use a file that this process made. */
    void handOver(Path file) throws IOException {
        if (prefix.equals(AS_NOBODY)) {
            Files.setAttribute(file, "unix:uid", NOBODY);
        }
    }

    void run(String program, String... arguments) throws IOException {
        Subprocess.run(Stream.of(prefix, List.of(bin.resolve(program).toString()), List.of(arguments))
                .flatMap(List::stream)
                .toList());
    }

    private static boolean works(List<String> prefix) {
        return Subprocess.succeeds(
                Stream.concat(prefix.stream(), Stream.of("true")).toList());
    }
}
