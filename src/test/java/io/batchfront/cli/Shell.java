package io.batchfront.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs scripts as a user would, and keeps their output in files, so that no pipe fills. */
final class Shell {
    private static final int PATIENCE_SECONDS = 240;

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();

    Shell(Path folder) {
        this.folder = folder;
    }

    Shell with(String variable, Object value) {
        environment.put(variable, value.toString());
        return this;
    }

    Run run(String script) {
        try (Job job = start(script)) {
            return job.result();
        }
    }

    /** The script travels in a file, since an argument would pass through this JVM's locale. */
    Job start(String script) {
        try {
            Path files = Files.createTempDirectory(folder, ".job");
            ProcessBuilder builder = new ProcessBuilder(
                            "bash",
                            "-e",
                            Files.writeString(files.resolve("script"), script).toString())
                    .directory(folder.toFile())
                    .redirectOutput(files.resolve("out").toFile())
                    .redirectError(files.resolve("err").toFile());
            builder.environment().putAll(environment);
            return new Job(builder.start(), files);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    record Job(Process process, Path files) implements AutoCloseable {
        String err() {
            return Samples.read(files.resolve("err"));
        }

        Run result() {
            int status = process.onExit()
                    .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .join()
                    .exitValue();
            return new Run(status, Samples.read(files.resolve("out")), err());
        }

        @Override
        public void close() {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
        }
    }
}
