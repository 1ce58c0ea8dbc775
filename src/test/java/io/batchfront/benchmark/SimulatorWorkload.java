package io.batchfront.benchmark;

import io.batchfront.format.InputFile;
import io.batchfront.format.ModelReader;
import io.batchfront.model.SimulationModel;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.IntToDoubleFunction;

/**
 * Simulates one replication of a corpus model, and answers with its mean cycle time. It uses only what the release's
 * classes have too, so that a class loader can link it to either.
 */
public final class SimulatorWorkload implements IntToDoubleFunction {
    private final Simulator simulator;
    private final Policy policy;

    /** @param minSize of every activity's rule; 0 for no policy */
    public SimulatorWorkload(Path folder, int minSize) {
        SimulationModel model = ModelReader.read(
                        InputFile.read(folder.resolve("model.bpmn")), InputFile.read(folder.resolve("parameters.json")))
                .model();
        simulator = Simulator.compile(Scenario.of(model, BatchOptions.DEFAULT, SimulationSettings.DEFAULT));
        policy = new Policy(Collections.nCopies(
                model.activities().size(),
                minSize == 0 ? Rule.NONE : Rule.of(ConditionGroup.ALWAYS.withMinSize(minSize))));
    }

    @Override
    public double applyAsDouble(int replication) {
        return simulator
                .evaluate(new Trial(policy, replication, 1, Trial.Detail.KPIS))
                .mean(Kpi.CASE_CYCLE_TIME);
    }
}
