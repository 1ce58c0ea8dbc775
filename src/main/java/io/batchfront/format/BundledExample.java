package io.batchfront.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The medical laboratory of {@code examples/laboratory} and the process files, from the class path. */
public final class BundledExample {
    /** The folders of {@code examples} that hold a process file. */
    public static final List<String> PROCESSES = List.of("parcel-depot", "sterile-supply", "payment-run");

    private BundledExample() {}

    /** @param name one of {@link #PROCESSES} */
    public static InputFile process(String name) {
        return resource("examples/" + name + "/process.yaml");
    }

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
