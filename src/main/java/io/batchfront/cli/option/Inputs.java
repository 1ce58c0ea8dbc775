package io.batchfront.cli.option;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.api.PreparedModel;
import io.batchfront.cli.terminal.Terminal;
import io.batchfront.format.BundledExample;
import io.batchfront.format.FileKind;
import io.batchfront.format.InputFile;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.log.LogOptions;
import io.batchfront.format.process.ProcessFile;
import io.batchfront.model.InputException;
import io.batchfront.model.Warning;
import io.batchfront.policy.Policy;
import io.batchfront.search.Optimization;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Premises;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A command's model and settings. The model is only read, or discovered, when it is first needed. */
public final class Inputs {
    private static final int SLOW_LOG_BYTES = 100_000;

    private final List<InputFile> modelFiles;
    private final Settings settings;
    private final @Nullable String settingsName;
    private final List<Path> paths;
    private final Terminal terminal;
    private @Nullable PreparedModel prepared;

    private Inputs(
            List<InputFile> model,
            @Nullable InputFile settingsFile,
            ModelArguments arguments,
            CommonOptions common,
            Terminal terminal) {
        if (model.size() == 1 && ProcessFile.isOne(model.get(0))) {
            prepared = PreparedModel.read(model.get(0), null, LogOptions.DEFAULT);
        }
        Settings stated = common.override(read(settingsFile, prepared));
        this.settings = stated.withDiscovery(arguments.logOptions(stated.discovery()));
        this.settingsName = settingsFile == null ? null : settingsFile.name();
        this.modelFiles = model;
        this.paths = Stream.concat(arguments.paths().stream(), Stream.ofNullable(common.settingsFile()))
                .toList();
        this.terminal = terminal;
    }

    public static Inputs read(ModelArguments model, CommonOptions common, Terminal terminal) {
        Path settings = common.settingsFile();
        return new Inputs(model.read(), settings == null ? null : InputFile.read(settings), model, common, terminal);
    }

    /** @param process a process file's model, whose own settings fill the gaps */
    private static Settings read(@Nullable InputFile file, @Nullable PreparedModel process) {
        JsonNode stated = file == null ? Json.object() : JsonDocuments.read(file);
        try {
            return process == null ? Settings.read(stated) : process.settingsUnder(stated);
        } catch (InputException e) {
            throw file == null ? e : e.within(file.name());
        }
    }

    /** Without MODEL: the bundled example, and its settings unless others are given. */
    public static Inputs readOrExample(ModelArguments model, CommonOptions common, Terminal terminal) {
        if (!model.paths().isEmpty()) {
            return read(model, common, terminal);
        }
        Path settings = common.settingsFile();
        return new Inputs(
                List.of(BundledExample.bpmn(), BundledExample.parameters()),
                settings == null ? BundledExample.settings() : InputFile.read(settings),
                model,
                common,
                terminal);
    }

    /** For a command that takes only a process file and settings. */
    public static Inputs ofProcess(Path process, @Nullable Path settings, Terminal terminal) {
        Inputs inputs = read(new ModelArguments(List.of(process)), new CommonOptions(settings), terminal);
        if (inputs.prepared == null) {
            throw new InputException(
                    process.toString(),
                    "expected a process file, which has steps, but found "
                            + inputs.modelFiles.get(0).kind().description());
        }
        return inputs;
    }

    /** The files that no output may overwrite. */
    public List<Path> paths() {
        return paths;
    }

    /** With the options' overrides. */
    public Settings settings() {
        return settings;
    }

    public InputFile bpmn() {
        return prepared().diagram().bpmnFile();
    }

    @Nullable
    public InputFile parameters() {
        return prepared().diagram().parametersFile();
    }

    /** Whether the user has a diagram that Prosimos can read. */
    public boolean hasPlainDiagram() {
        return modelFiles.stream().anyMatch(file -> file.kind() == FileKind.BPMN)
                && prepared().isPlain();
    }

    public LoadedModel model() {
        return prepared().loaded();
    }

    public List<Warning> warnings() {
        return joined((model, stated) -> prepared().warnings(stated));
    }

    public Premises premises() {
        return joined((model, stated) -> prepared().premises(stated));
    }

    public Optimization optimization() {
        // Sizes may come from options, so their faults are not the settings file's.
        Optimizations.checkSize(settings, settings.search().budget());
        return warned(joined(Optimizations::resolve));
    }

    public Scenario scenario() {
        return warned(joined(Optimizations::scenario));
    }

    public Policy baseline() {
        return joined(Optimizations::baseline);
    }

    /** A request that the service will accept; a log has become a model by then. */
    public OptimizationRequest request(String id) {
        Optimization unused = optimization();
        return new OptimizationRequest(id, prepared().diagram(), settings);
    }

    private PreparedModel prepared() {
        if (prepared == null) {
            InputFile first = modelFiles.get(0);
            InputFile second = modelFiles.size() > 1 ? modelFiles.get(1) : null;
            if (second == null && first.kind() == FileKind.EVENT_LOG && first.content().length > SLOW_LOG_BYTES) {
                terminal.note("Discovering a model from " + first.name() + " ...");
            }
            prepared = PreparedModel.read(first, second, settings.discovery());
        }
        return prepared;
    }

    private <T> T warned(T checked) {
        terminal.warn(warnings());
        return checked;
    }

    /** A setting that does not fit the model is a fault of the settings file. */
    private <T> T joined(BiFunction<LoadedModel, Settings, T> join) {
        LoadedModel model = model();
        Optimizations.checkSize(settings, 1);
        try {
            return join.apply(model, settings);
        } catch (InputException e) {
            throw settingsName == null ? e : e.within(settingsName);
        }
    }
}
