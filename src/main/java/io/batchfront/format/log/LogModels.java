package io.batchfront.format.log;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.discovery.DiscoveredModel;
import io.batchfront.discovery.Discovery;
import io.batchfront.format.ConfiguredLimits;
import io.batchfront.format.InputFile;
import io.batchfront.format.ModelNotes;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.layout.BpmnWriter;
import io.batchfront.format.prosimos.BatchingSection;
import io.batchfront.format.prosimos.NotesSections;
import io.batchfront.format.prosimos.write.ParametersWriter;
import io.batchfront.format.prosimos.write.PolicyExport;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import io.batchfront.model.Warning;
import java.util.List;

/** From an event log to model files. */
public final class LogModels {
    private LogModels() {}

    /** Deterministic, and bound by the processor for up to some seconds: not for an event loop. */
    public static DiscoveredFiles discover(InputFile file, LogOptions options) {
        Limits limits = ConfiguredLimits.get();
        LogReader.ReadLog read = LogReader.read(file, options, limits);
        DiscoveredModel found;
        try {
            found = Discovery.discover(read.log(), options.noise(), options.batching(), limits);
        } catch (InputException e) {
            throw e.within(file.name());
        }
        return new DiscoveredFiles(
                BpmnWriter.write(found.model().graph()), parameters(found), read.warnings(), found, read.reading());
    }

    private static String parameters(DiscoveredModel found) {
        ObjectNode root = ParametersWriter.tree(found.model());
        if (!found.batched().isEmpty()) {
            // The export's warnings are about other simulators; ours reads the rules back exactly, from its own
            // section.
            root.putArray(BatchingSection.KEY);
            List<Warning> unused = PolicyExport.write(found.scenario(), found.baseline(), root);
        }
        NotesSections.write(new ModelNotes(found.allocation(), found.assumptions(), found.fit()), root);
        return JsonDocuments.write(root);
    }
}
