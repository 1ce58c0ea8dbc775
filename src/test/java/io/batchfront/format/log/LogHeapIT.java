package io.batchfront.format.log;

import static io.batchfront.format.log.LogSamples.CSV;
import static io.batchfront.format.log.LogSamples.gzip;
import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.benchmark.SyntheticLog;
import io.batchfront.format.InputFile;
import io.batchfront.model.InputException;
import io.batchfront.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Logs in a JVM of their own, with a given heap. */
class LogHeapIT {
    @TempDir
    Path folder;

    @Test
    void logsThatCannotFitAreRefusedIn48Megabytes() throws Exception {
        String row = "1,Ship,Bob,2024-01-15 10:00,2024-01-15 10:15\n";
        List<String> lines = discover(
                "-Xmx48m",
                Files.write(folder.resolve("rows.csv.gz"), gzip(CSV, row.repeat(1000), 2000)),
                Files.write(folder.resolve("cell.csv.gz"), gzip(CSV + "\"", "x".repeat(100_000), 1000)),
                Files.write(folder.resolve("text.xes.gz"), gzip("<log><trace>", "x".repeat(100_000), 1000)),
                Files.write(folder.resolve("deep.xes.gz"), gzip("<log>", "<a>".repeat(1000), 1000)));
        assertThat(lines)
                .zipSatisfy(
                        List.of("fits in memory", "is a quote left open", "at most 1048576 characters", "NESTING"),
                        (line, cause) -> assertThat(line).contains(".gz, line", cause));
    }

    @Test
    void whatABinaryFormatHoldsCountsToo() throws Exception {
        SyntheticLog log = new SyntheticLog(60_000);
        assertThat(discover(
                        "-Xmx48m",
                        Files.write(
                                folder.resolve("log.parquet"), log.as("parquet").content()),
                        Files.write(folder.resolve("log.xlsx"), log.as("xlsx").content())))
                .hasSize(2)
                .allMatch(line -> line.contains("fits in memory"));
    }

    @Test
    void aQuarterOfAMillionEventsFitIn512Megabytes() throws Exception {
        assertThat(discover("-Xmx512m", Corpus.path("logs/bpic2012-full.xes.gz")))
                .containsExactly("13087 cases");
    }

    private List<String> discover(String heap, Path... logs) throws IOException, InterruptedException {
        Path output = folder.resolve("output");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                heap,
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName()));
        Stream.of(logs).map(Path::toString).forEach(command::add);
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        return Files.readAllLines(output);
    }

    /** Prints each log's size, or its refusal. */
    public static void main(String[] logs) {
        for (String log : logs) {
            try {
                System.out.println(
                        LogModels.discover(InputFile.read(Path.of(log)), LogOptions.DEFAULT)
                                        .log()
                                        .traces()
                                        .size() + " cases");
            } catch (InputException e) {
                System.out.println(e.getMessage());
            }
        }
    }
}
