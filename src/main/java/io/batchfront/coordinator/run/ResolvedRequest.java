package io.batchfront.coordinator.run;

import io.batchfront.api.PreparedModel;
import io.batchfront.model.Warning;
import io.batchfront.search.Optimization;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Simulator;
import java.util.List;

/** A request whose settings are resolved against its model, ready to be searched. */
public record ResolvedRequest(Optimization optimization, Simulator simulator, List<Warning> warnings) {

    /** Blocks, and throws an {@link InputException} for all that makes a request invalid, the limits included. */
    public static ResolvedRequest of(PreparedModel model, Settings settings) {
        Optimization optimization = Optimizations.resolve(model.loaded(), settings);
        return new ResolvedRequest(optimization, Simulator.compile(optimization.scenario()), model.warnings(settings));
    }
}
