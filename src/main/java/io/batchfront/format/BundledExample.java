package io.batchfront.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The medical laboratory of {@code examples/laboratory}, from the class path. */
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

    private static InputFile file(String name) {
        String path = "examples/laboratory/" + name;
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
