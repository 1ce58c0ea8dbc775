package io.batchfront.dashboard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The laboratory example's three files. */
record ExampleFiles(Path bpmn, Path parameters, Path settings) {

    static final String MARKUP = "</script><b id=injected>x</b><img src=x onerror=alert(1)>";
    static final String FORMULA = "=1+1";

    static final ExampleFiles ORIGINAL = in(Path.of("examples/laboratory"));

    /** A copy in which two activities that every good policy batches are called {@link #MARKUP} and {@link #FORMULA}. */
    static ExampleFiles withHostileLabels(Path folder) throws IOException {
        for (Path file : ORIGINAL.all()) {
            String markup = file.equals(ORIGINAL.bpmn) ? MARKUP.replace("<", "&lt;") : MARKUP;
            String text =
                    Files.readString(file).replace("Immunoassay run", markup).replace("Courier trip", FORMULA);
            Files.writeString(folder.resolve(file.getFileName()), text);
        }
        return in(folder);
    }

    static ExampleFiles in(Path folder) {
        return new ExampleFiles(
                folder.resolve("model.bpmn"), folder.resolve("parameters.json"), folder.resolve("settings.json"));
    }

    Path[] all() {
        return new Path[] {bpmn, parameters, settings};
    }

    List<Object> arguments() {
        return List.of(bpmn, parameters, "--settings", settings);
    }
}
