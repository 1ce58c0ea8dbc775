package io.batchfront.coordinator.run;

import io.batchfront.api.PreparedModel;
import io.batchfront.model.Warning;
import io.batchfront.search.Optimization;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Simulator;
import java.util.List;

/** A request, checked and ready to be searched. */
public record Plan(Optimization optimization, Simulator simulator, List<Warning> warnings) {

    /** Blocks, and throws an {@link InputException} for all that makes a request invalid, the limits included. */
    public static Plan of(PreparedModel model, Settings settings) {
        Optimization optimization = Optimizations.resolve(model.loaded(), settings);
        return new Plan(
                optimization,
                Simulator.compile(optimization.scenario()),
                Optimizations.warnings(model.loaded(), settings));
    }
}
