package io.batchfront.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.format.ConfiguredLimits;
import io.batchfront.format.FileKind;
import io.batchfront.format.InputFile;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.ModelReader;
import io.batchfront.format.bpmn.BpmnDocument;
import io.batchfront.format.layout.BpmnWriter;
import io.batchfront.format.log.DiscoveredFiles;
import io.batchfront.format.log.LogModels;
import io.batchfront.format.log.LogOptions;
import io.batchfront.format.process.ProcessFile;
import io.batchfront.format.prosimos.write.ParametersWriter;
import io.batchfront.model.InputException;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.Warning;
import io.batchfront.settings.LoadedProcess;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Premises;
import io.batchfront.settings.Settings;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A model that has been read, beside the files that it can be read from again. Preparing one blocks, for seconds if it
 * has to be discovered from a log.
 *
 * @param discoveryWarnings what only the log could tell; they are also among the loaded model's warnings
 * @param process the process file that the diagram was made from, if any
 */
public record PreparedModel(
        ModelSource.InlineModel diagram,
        List<Warning> discoveryWarnings,
        LoadedModel loaded,
        @Nullable LoadedProcess process) {
    private PreparedModel(ModelSource.InlineModel diagram, List<Warning> discoveryWarnings, LoadedModel loaded) {
        this(diagram, discoveryWarnings, loaded, null);
    }

    /** A ref has no content to prepare: load its {@link StoredModel}. */
    public static PreparedModel of(ModelSource source, Settings settings) {
        if (source instanceof ModelSource.InlineModel diagram) {
            return of(diagram, List.of());
        }
        if (source instanceof ModelSource.InlineLog log) {
            return discover(log.log(), settings.discovery());
        }
        if (source instanceof ModelSource.InlineProcess inline) {
            return of(ProcessFile.of("model.process", inline.process(), ConfiguredLimits.get()));
        }
        throw new IllegalArgumentException("expected a model's content, but found " + source);
    }

    /** A diagram and its parameters in either order, a diagram alone, a process file or an event log. Errors name these files. */
    public static PreparedModel read(InputFile first, @Nullable InputFile second, LogOptions options) {
        if (second == null && ProcessFile.isOne(first)) {
            return of(ProcessFile.read(first, ConfiguredLimits.get()));
        }
        if (second == null && first.kind() == FileKind.EVENT_LOG) {
            return discover(first, options);
        }
        if (second == null && first.kind() == FileKind.JSON) {
            throw new InputException(
                    first.name(),
                    "expected a BPMN diagram, but found JSON or YAML without steps; a process file has steps, and parameters come with their diagram");
        }
        LoadedModel loaded = ModelReader.read(first, second);
        return new PreparedModel(ModelSource.InlineModel.of(first, second), List.of(), loaded);
    }

    static PreparedModel of(ModelSource.InlineModel diagram, List<Warning> discoveryWarnings) {
        LoadedModel read = ModelReader.read(diagram.bpmnFile(), diagram.parametersFile());
        return new PreparedModel(diagram, discoveryWarnings, read.after(discoveryWarnings));
    }

    /** The settings that a user stated, over those of a process file. Errors are those of the stated ones. */
    public Settings settingsUnder(JsonNode stated) {
        return process == null ? Settings.read(stated) : process.settingsUnder(stated);
    }

    /** The model's warnings, and those about settings that do not apply as one might think. */
    public List<Warning> warnings(Settings settings) {
        return Stream.concat(
                        Stream.ofNullable(process).flatMap(own -> own.warnings(settings).stream()),
                        Optimizations.warnings(loaded, settings).stream())
                .toList();
    }

    public Premises premises(Settings settings) {
        return Premises.of(loaded, settings, warnings(settings));
    }

    PreparedModel with(LoadedProcess origin) {
        return new PreparedModel(diagram, discoveryWarnings, loaded, origin);
    }

    /** What is simulated is read from the written files, so that they give the same figures wherever they go. */
    private static PreparedModel of(ProcessFile file) {
        LoadedProcess process = LoadedProcess.read(file);
        SimulationModel model = process.description().model();
        ModelSource.InlineModel files = ModelSource.InlineModel.of(
                InputFile.of(
                        "model.bpmn",
                        BpmnWriter.write(model.graph(), process.description().name())),
                InputFile.of("model.parameters", ParametersWriter.write(model)));
        return of(files, List.of()).with(process);
    }

    /** Whether Prosimos can read the diagram as it is. */
    public boolean isPlain() {
        return BpmnDocument.read(diagram.bpmnFile(), ConfiguredLimits.get()).isPlain();
    }

    private static PreparedModel discover(InputFile log, LogOptions options) {
        DiscoveredFiles files = LogModels.discover(log, options);
        return of(
                ModelSource.InlineModel.of(
                        InputFile.of("model.bpmn", files.bpmn()), InputFile.of("model.parameters", files.parameters())),
                files.warnings());
    }
}
