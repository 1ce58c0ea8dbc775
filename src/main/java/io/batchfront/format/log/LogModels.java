package io.batchfront.format.log;

import io.batchfront.discovery.DiscoveredModel;
import io.batchfront.discovery.Discovery;
import io.batchfront.format.ConfiguredLimits;
import io.batchfront.format.InputFile;
import io.batchfront.format.layout.BpmnWriter;
import io.batchfront.format.prosimos.ParametersWriter;
import io.batchfront.format.prosimos.PolicyExport;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;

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
        String parameters = ParametersWriter.write(found.model());

        if (!found.batched().isEmpty()) {
            // The export's warnings are about other simulators; ours reads these rules back as they are.
            parameters = PolicyExport.export(
                            null,
                            new Scenario(found.model(), found.batching(), SimulationSettings.DEFAULT),
                            found.baseline())
                    .parameters();
        }
        return new DiscoveredFiles(
                BpmnWriter.write(found.model().graph()), parameters, read.warnings(), found, read.reading());
    }
}
