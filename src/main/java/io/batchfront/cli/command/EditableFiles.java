package io.batchfront.cli.command;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.cli.option.OutputFile;
import io.batchfront.cli.option.OutputFiles;
import io.batchfront.cli.terminal.Terminal;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.model.InputException;
import io.batchfront.model.Warning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** Files that a command writes for the user to edit, so one that differs holds somebody's work. */
final class EditableFiles {
    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the files (default: this one).")
    private Path folder = Path.of("");

    @Option(names = "--force", description = "Replace the files if they exist.")
    private boolean force;

    @Option(names = "--json", description = "Print one JSON document, and nothing else, on standard output.")
    private boolean json;

    /** @param key what {@code --json} calls it */
    record Editable(String key, String name, String content) {}

    /** Writes all of them or none, and then says what to do next. */
    void write(List<Editable> contents, List<Path> inputs, List<Warning> warnings, String advice, Terminal terminal)
            throws IOException {
        OutputFiles files = new OutputFiles(inputs);
        Map<OutputFile, String> claimed = new LinkedHashMap<>();
        ObjectNode result = Json.object();
        for (Editable editable : contents) {
            Path path = folder.resolve(editable.name());
            OutputFile file = files.claim("--out", path);
            if (!force && file.differsFrom(editable.content())) {
                throw new InputException(
                        path.toString(),
                        "exists and may hold your edits; choose another --out, or replace it with --force");
            }
            claimed.put(file, editable.content());
            result.put(editable.key(), path.toString());
        }
        claimed.forEach(OutputFile::write);
        terminal.warn(warnings);
        Warning.texts(warnings).forEach(result.putArray("warnings")::add);
        if (json) {
            terminal.printJson(JsonDocuments.write(result));
        } else {
            terminal.print(advice);
        }
    }

    /** The path of one of the files, as a shell takes it. */
    String path(String name) {
        return quoted(folder.resolve(name));
    }

    static String quoted(Path path) {
        String text = path.toString();
        return text.matches("[\\p{L}\\p{N}_./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
