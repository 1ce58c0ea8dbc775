package io.batchfront.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.model.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files past the default limits are refused by a JVM that could never hold them. */
class SmallHeapIT {
    @TempDir
    Path folder;

    @Test
    void filesPastTheLimitsAreRefusedIn48Megabytes() throws IOException, InterruptedException {
        Map<Path, String> refusals = new LinkedHashMap<>();
        refusals.put(sparse("huge.bpmn", 1L << 30), "MODEL_BYTES");
        refusals.put(sparse("large.bpmn", 60L << 20), "fits in memory");
        refusals.put(zipped("text.bpmn", "<definitions id='", "x", 200_000_000), "MODEL_BYTES");
        refusals.put(zipped("text.json", "{\"a\": \"", "x", 200_000_000), "MODEL_BYTES");
        refusals.put(zipped("deep.bpmn", "<definitions>", "<a>", 5_000_000), "NESTING");
        refusals.put(zipped("deep.json", "{\"a\": ", "[", 5_000_000), "NESTING");
        refusals.put(zipped("deep.yaml", "a: ", "[", 5_000_000), "NESTING");
        refusals.put(zipped("wide.bpmn", "<definitions>", "<a b='c'/>", 5_000_000), "ELEMENTS");
        refusals.put(zipped("wide.json", "{\"a\": [", "{},", 5_000_000), "ELEMENTS");
        refusals.put(
                Files.writeString(
                        folder.resolve("staff.json"),
                        ModelFiles.parameters("a", "").replace("\"amount\": 10", "\"amount\": 999999999")),
                "RESOURCES");
        refusals.put(
                Files.writeString(
                        folder.resolve("granules.json"),
                        ModelFiles.parameters(
                                "a",
                                "model_type: 'FUZZY', granule_size: {value: 1, time_unit: 'SECONDS'}, resource_calendars: ["
                                        + "{id: 'always'},".repeat(5000) + "]")),
                "ELEMENTS");
        Path output = folder.resolve("output");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName()));
        refusals.keySet().forEach(file -> command.add(file.toString()));
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(Files.readAllLines(output))
                .zipSatisfy(
                        refusals.entrySet(),
                        (line, refusal) -> assertThat(line)
                                .startsWith(refusal.getKey().toString())
                                .contains(refusal.getValue()));
    }

    /** Prints the refusal of each file. */
    public static void main(String[] files) {
        for (String file : files) {
            try {
                InputFile other = file.endsWith("bpmn")
                        ? InputFile.of("p.json", ModelFiles.parameters("a", ""))
                        : InputFile.of("m.bpmn", ModelFiles.ONE_TASK);
                ModelReader.read(InputFile.read(Path.of(file)), other);
            } catch (InputException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    private Path sparse(String name, long length) throws IOException {
        Path path = Files.writeString(folder.resolve(name), ModelFiles.ONE_TASK);
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.setLength(length);
        }
        return path;
    }

    private Path zipped(String name, String head, String repeated, int times) throws IOException {
        int perBlock = 100_000;
        byte[] block = repeated.repeat(perBlock).getBytes(UTF_8);
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            out.write(head.getBytes(UTF_8));
            for (int written = 0; written < times; written += perBlock) {
                out.write(block);
            }
        }
        return folder.resolve(name);
    }
}
