package io.batchfront.format.log;

import io.batchfront.discovery.DiscoveredModel;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.format.InputFile;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.ModelReader;
import io.batchfront.model.Warning;
import java.util.List;

/**
 * The model files that an event log gives.
 *
 * @param warnings what was left out, assumed or approximated
 */
public record DiscoveredFiles(
        String bpmn, String parameters, List<Warning> warnings, DiscoveredModel discovered, LogReading reading) {
    public EventLog log() {
        return discovered.log();
    }

    /** The model as these files give it, so that a log and the files saved from it lead to the same results. */
    public LoadedModel load() {
        return ModelReader.read(InputFile.of("model.bpmn", bpmn), InputFile.of("parameters.json", parameters))
                .after(warnings);
    }
}
