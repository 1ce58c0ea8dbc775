package io.batchfront.coordinator;

import io.batchfront.contract.Optimizations;
import io.batchfront.contract.PreparedModel;
import io.batchfront.contract.Settings;
import io.batchfront.search.Optimization;
import io.batchfront.simulation.Simulator;
import java.util.List;

/** A request, checked and ready to be searched. */
record Plan(Optimization optimization, Simulator simulator, List<String> warnings) {

    /** Blocks, and throws an {@link InputException} for all that makes a request invalid, the limits included. */
    static Plan of(PreparedModel model, Settings settings) {
        Optimization optimization = Optimizations.resolve(model.loaded(), settings);
        return new Plan(
                optimization,
                Simulator.compile(optimization.scenario()),
                Optimizations.warnings(model.loaded(), settings));
    }
}
