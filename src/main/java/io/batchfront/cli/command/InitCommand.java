package io.batchfront.cli.command;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.cli.option.OutputFile;
import io.batchfront.cli.option.OutputFiles;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.prosimos.Placeholders;
import io.batchfront.model.InputException;
import io.batchfront.model.Warning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        header = "Writes parameters and settings to fill in, for a bare diagram.",
        description =
                "Their values are placeholders. They simulate as they are, so you can replace them one at a time.",
        footer = {
            "  batchfront init model.bpmn --out mine",
            "  batchfront simulate model.bpmn mine/parameters.json --settings mine/settings.json"
        })
final class InitCommand extends Subcommand {
    @Parameters(paramLabel = "model.bpmn", description = "A BPMN diagram from any modeller.")
    @SuppressWarnings("NullAway.Init")
    private Path diagram;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for parameters.json and settings.json (default: this one).")
    private Path folder = Path.of("");

    @Option(names = "--force", description = "Replace those two files if they exist.")
    private boolean force;

    @Option(names = "--json", description = "Print one JSON document, and nothing else, on standard output.")
    private boolean json;

    @Override
    void run() throws IOException {
        Placeholders placeholders = Placeholders.of(InputFile.read(diagram));
        OutputFiles files = new OutputFiles(List.of(diagram));
        OutputFile parameters = claim(files, "parameters.json", placeholders.parameters());
        OutputFile settings = claim(files, "settings.json", placeholders.settings());
        parameters.write(placeholders.parameters());
        settings.write(placeholders.settings());
        terminal().warn(placeholders.warnings());
        if (json) {
            ObjectNode result = Json.object()
                    .put("parameters", parameters.name().toString())
                    .put("settings", settings.name().toString());
            Warning.texts(placeholders.warnings()).forEach(result.putArray("warnings")::add);
            terminal().printJson(JsonDocuments.write(result));
        } else {
            terminal().print("""
                    Wrote %s: put in your arrivals, resources, durations and branch probabilities.
                    Wrote %s: put in what can be batched, and what a batch costs.
                    They run as they are:
                      batchfront simulate %s %s --settings %s""".formatted(
                            parameters.name(),
                            settings.name(),
                            quoted(diagram),
                            quoted(parameters.name()),
                            quoted(settings.name())));
        }
    }

    /** These files are written to be edited, so one that differs holds somebody's work. */
    private OutputFile claim(OutputFiles files, String name, String content) throws IOException {
        Path path = folder.resolve(name);
        OutputFile file = files.claim("--out", path);
        if (!force && file.differsFrom(content)) {
            throw new InputException(
                    path.toString(),
                    "exists and may hold your edits; choose another --out, or replace it with --force");
        }
        return file;
    }

    private static String quoted(Path path) {
        String text = path.toString();
        return text.matches("[\\p{L}\\p{N}_./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
