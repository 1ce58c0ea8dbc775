package io.batchfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Small inputs for the commands. */
public final class Samples {
    static final Path WORKED = Path.of("src/test/resources/worked-examples");

    /** One task, "Test", of 30 min, with one resource at 60 an hour, and a case every 10 min. */
    static final Path BPMN = WORKED.resolve("no-policy/model.bpmn");

    static final Path PARAMETERS = WORKED.resolve("no-policy/parameters.json");
    static final List<Path> ONE_TASK = List.of(BPMN, PARAMETERS);

    static final List<Object> LABORATORY = List.of(
            Path.of("examples/laboratory/model.bpmn").toAbsolutePath(),
            Path.of("examples/laboratory/parameters.json").toAbsolutePath(),
            "--settings",
            Path.of("examples/laboratory/settings.json").toAbsolutePath());

    private Samples() {}

    public static Path write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A copy of a file in this folder, with one change. */
    static Path changed(Path file, Path folder, String from, String to) {
        String text = read(file);
        assertThat(text).contains(from);
        return write(folder.resolve(file.getFileName()), text.replace(from, to));
    }

    static List<Map<String, String>> csv(Path file) {
        try {
            return CSVFormat.DEFAULT
                    .builder()
                    .setHeader()
                    .get()
                    .parse(new StringReader(read(file).replace("\uFEFF", "")))
                    .stream()
                    .map(CSVRecord::toMap)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
