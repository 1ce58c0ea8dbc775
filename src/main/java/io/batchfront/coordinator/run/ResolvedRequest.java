package io.batchfront.coordinator.run;

import io.batchfront.api.PreparedModel;
import io.batchfront.search.Optimization;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Premises;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Simulator;

/** A request whose settings are resolved against its model, ready to be searched. */
public record ResolvedRequest(Optimization optimization, Simulator simulator, Premises premises) {

    /** Blocks, and throws an {@link InputException} for all that makes a request invalid, the limits included. */
    public static ResolvedRequest of(PreparedModel model, Settings settings) {
        Optimization optimization = Optimizations.resolve(model.loaded(), settings);
        return new ResolvedRequest(optimization, Simulator.compile(optimization.scenario()), model.premises(settings));
    }
}
