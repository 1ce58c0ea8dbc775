package io.batchfront.cli.option;

import io.batchfront.format.FileKind;
import io.batchfront.format.InputFile;
import io.batchfront.format.log.LogOptions;
import io.batchfront.model.InputException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Parameters;

/** MODEL in all its forms. What a file holds decides, not its name or its place. */
public final class ModelArguments {
    @Parameters(
            arity = "0..2",
            paramLabel = "MODEL",
            description =
                    "A process file; or a BPMN file and its parameters file, in either order; or one BPMN file with its parameters"
                            + " inside; or one event log (CSV, XES, xlsx or Parquet, also zipped).")
    private List<Path> paths = List.of();

    @ArgGroup(validate = false, heading = "%nWhen MODEL is an event log:%n", order = 100)
    private LogOptionsMixin logOptions = new LogOptionsMixin();

    public ModelArguments() {}

    ModelArguments(List<Path> paths) {
        this.paths = paths;
    }

    List<Path> paths() {
        return paths;
    }

    LogOptions logOptions(LogOptions fromSettings) {
        return logOptions.over(fromSettings);
    }

    List<InputFile> read() {
        if (paths.isEmpty() || paths.size() > 2) {
            throw new InputException(
                    "MODEL",
                    "expected a process file, a BPMN file and its parameters file, or an event log, but found "
                            + (paths.isEmpty() ? "no file" : paths.size() + " files"));
        }
        List<InputFile> files = paths.stream().map(InputFile::read).toList();
        if (files.size() == 2 && files.stream().noneMatch(file -> file.kind() == FileKind.BPMN)) {
            throw new InputException(
                    paths.get(0) + " and " + paths.get(1),
                    "expected a BPMN diagram among two files, but found none; a process file or an event log stands alone, and settings follow --settings");
        }
        return files;
    }
}
