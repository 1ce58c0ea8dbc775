package io.batchfront.api;

import io.batchfront.format.ConfiguredLimits;
import io.batchfront.format.FileKind;
import io.batchfront.format.InputFile;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.ModelReader;
import io.batchfront.format.bpmn.BpmnDocument;
import io.batchfront.format.log.DiscoveredFiles;
import io.batchfront.format.log.LogModels;
import io.batchfront.format.log.LogOptions;
import io.batchfront.model.Warning;
import io.batchfront.settings.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model that has been read, beside the files that it can be read from again. Preparing one blocks, for seconds if it
 * has to be discovered from a log.
 *
 * @param discoveryWarnings what only the log could tell; they are also among the loaded model's warnings
 */
public record PreparedModel(ModelSource.InlineModel diagram, List<Warning> discoveryWarnings, LoadedModel loaded) {

    /** A ref has no content to prepare: load its {@link StoredModel}. */
    public static PreparedModel of(ModelSource source, Settings settings) {
        if (source instanceof ModelSource.InlineModel diagram) {
            return of(diagram, List.of());
        }
        if (source instanceof ModelSource.InlineLog log) {
            return discover(log.log(), settings.discovery());
        }
        throw new IllegalArgumentException("expected a diagram or an event log, but found " + source);
    }

    /** A diagram and its parameters in either order, a diagram alone, or an event log. Errors name these files. */
    public static PreparedModel read(InputFile first, @Nullable InputFile second, LogOptions options) {
        if (second == null && first.kind() == FileKind.EVENT_LOG) {
            return discover(first, options);
        }
        LoadedModel loaded = ModelReader.read(first, second);
        return new PreparedModel(ModelSource.InlineModel.of(first, second), List.of(), loaded);
    }

    static PreparedModel of(ModelSource.InlineModel diagram, List<Warning> discoveryWarnings) {
        LoadedModel read = ModelReader.read(diagram.bpmnFile(), diagram.parametersFile());
        return new PreparedModel(diagram, discoveryWarnings, read.after(discoveryWarnings));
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
