package io.batchfront.cli.command;

import io.batchfront.cli.command.EditableFiles.Editable;
import io.batchfront.format.BundledExample;
import io.batchfront.format.InputFile;
import io.batchfront.format.process.ProcessFile;
import io.batchfront.format.prosimos.write.Placeholders;
import io.batchfront.model.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        header = "Writes a process file to edit, or parameters and settings for a bare diagram.",
        description =
                "Their values are placeholders. They simulate as they are, so you can replace them one at a time.",
        footer = {
            "  batchfront init",
            "  batchfront optimize process.yaml",
            "  batchfront init model.bpmn --out mine",
            "  batchfront simulate model.bpmn mine/parameters.json --settings mine/settings.json"
        })
final class InitCommand extends Subcommand {
    private static final String PROCESS = "process.yaml";
    private static final String PARAMETERS = "parameters.json";
    private static final String SETTINGS = "settings.json";

    @Parameters(
            arity = "0..1",
            paramLabel = "model.bpmn",
            description = "A BPMN diagram from any modeller. Without one, you get process.yaml.")
    private @Nullable Path diagram;

    @Mixin
    private EditableFiles files = new EditableFiles();

    @Override
    void run() throws IOException {
        if (diagram == null) {
            writeProcess();
        } else {
            writePlaceholders(diagram);
        }
    }

    private void writeProcess() throws IOException {
        String advice = """
                Wrote %1$s: put in your arrivals, teams and steps.
                It runs as it is:
                  batchfront optimize %1$s""".formatted(files.path(PROCESS));
        files.write(
                List.of(new Editable("process", PROCESS, BundledExample.starterProcess())),
                List.of(),
                List.of(),
                advice,
                terminal());
    }

    private void writePlaceholders(Path bpmn) throws IOException {
        InputFile input = InputFile.read(bpmn);
        if (ProcessFile.isOne(input)) {
            throw new InputException(
                    input.name(),
                    "expected a BPMN diagram, but found a process file; it runs as it is, and 'batchfront convert' writes it out as a diagram");
        }
        Placeholders placeholders = Placeholders.of(input);
        String advice = """
                Wrote %1$s: put in your arrivals, resources, durations and branch probabilities.
                Wrote %2$s: put in what can be batched, and what a batch costs.
                They run as they are:
                  batchfront simulate %3$s %1$s --settings %2$s""".formatted(files.path(PARAMETERS), files.path(SETTINGS), EditableFiles.quoted(bpmn));
        files.write(
                List.of(
                        new Editable("parameters", PARAMETERS, placeholders.parameters()),
                        new Editable("settings", SETTINGS, placeholders.settings())),
                List.of(bpmn),
                placeholders.warnings(),
                advice,
                terminal());
    }
}
