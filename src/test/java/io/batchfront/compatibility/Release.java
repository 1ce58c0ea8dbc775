package io.batchfront.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.format.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The fixtures that one release made of the common inputs. {@code CONTRIBUTING.md} says how. */
record Release(Path folder) {
    static final Path ROOT = Path.of("src", "test", "resources", "releases");
    static final Path INPUTS = ROOT.resolve("inputs");

    static List<Release> all() {
        return list(ROOT).stream()
                .filter(folder -> Character.isDigit(name(folder).charAt(0)))
                .map(Release::new)
                .toList();
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    JsonNode json(String name) {
        return json(file(name));
    }

    static JsonNode json(Path file) {
        return Json.read(text(file), JsonNode.class);
    }

    static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file's name without {@code .json}. */
    static String name(Path file) {
        return file.getFileName().toString().replaceFirst("\\.json$", "");
    }

    @Override
    public String toString() {
        return name(folder);
    }
}
