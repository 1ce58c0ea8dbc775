package io.batchfront.cli.command;

import io.batchfront.cli.command.EditableFiles.Editable;
import io.batchfront.cli.option.Inputs;
import io.batchfront.format.json.JsonDocuments;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        header = "Writes a process file out as a diagram, its parameters and settings.",
        description = "The three files give the same figures, and can say what a process file cannot.",
        footer = {
            "  batchfront convert process.yaml --out mine",
            "  batchfront simulate mine/model.bpmn mine/parameters.json --settings mine/settings.json"
        })
final class ConvertCommand extends Subcommand {
    private static final String BPMN = "model.bpmn";
    private static final String PARAMETERS = "parameters.json";
    private static final String SETTINGS = "settings.json";

    @Parameters(paramLabel = "process.yaml", description = "A process file.")
    @SuppressWarnings("NullAway.Init")
    private Path process;

    @Option(names = "--settings", paramLabel = "FILE", description = "Settings to lay over those of the process file.")
    private @Nullable Path settingsFile;

    @Mixin
    private EditableFiles files = new EditableFiles();

    @Override
    void run() throws IOException {
        Inputs inputs = Inputs.ofProcess(process, settingsFile, terminal());
        String advice = """
                Wrote %1$s, %2$s and %3$s. They give the same figures:
                  batchfront simulate %1$s %2$s --settings %3$s""".formatted(files.path(BPMN), files.path(PARAMETERS), files.path(SETTINGS));
        files.write(
                List.of(
                        new Editable("bpmn", BPMN, new String(inputs.bpmn().content(), StandardCharsets.UTF_8)),
                        new Editable(
                                "parameters",
                                PARAMETERS,
                                JsonDocuments.write(JsonDocuments.read(Objects.requireNonNull(inputs.parameters())))),
                        new Editable(
                                "settings",
                                SETTINGS,
                                JsonDocuments.write(inputs.settings().toJson()))),
                inputs.paths(),
                inputs.warnings(),
                advice,
                terminal());
    }
}
