package io.batchfront.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The medical laboratory of {@code examples/laboratory} and a process file to start from, both on the class path. */
public final class BundledExample {
    private BundledExample() {}

    public static InputFile bpmn() {
        return file("model.bpmn");
    }

    public static InputFile parameters() {
        return file("parameters.json");
    }

    public static InputFile settings() {
        return file("settings.json");
    }

    /** The commented process file that {@code init} writes. */
    public static String starterProcess() {
        return new String(resource("starter-process.yaml").content(), StandardCharsets.UTF_8);
    }

    private static InputFile file(String name) {
        return resource("examples/laboratory/" + name);
    }

    private static InputFile resource(String path) {
        try (InputStream in = BundledExample.class.getResourceAsStream("/" + path)) {
            return new InputFile(
                    path,
                    Objects.requireNonNull(in, () -> path + " is missing from the build")
                            .readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
