package io.batchfront.protocol;

import io.batchfront.model.SimulationModel;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Execution;
import io.batchfront.policy.StepTable;
import io.batchfront.simulation.Allocation;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import java.time.OffsetDateTime;
import java.util.List;

/**
 * A scenario whose model is named by its content and travels apart.
 *
 * @param id names the whole scenario
 * @param setup the batching options and the simulation settings
 */
@SuppressWarnings("ArrayRecordComponent")
public record ScenarioRef(Digest id, Digest model, byte[] setup) {

    public static ScenarioRef of(Scenario scenario, Digest model) {
        SimulationSettings settings = scenario.settings();
        // Most activities share their options.
        List<BatchOptions> distinct = scenario.batching().stream().distinct().toList();
        byte[] setup = new BinaryWriter()
                .list(distinct, ScenarioRef::writeOptions)
                .list(scenario.batching(), (out, options) -> out.number(distinct.indexOf(options)))
                .number(settings.cases())
                .number(settings.replications())
                .number(settings.seed())
                .text(settings.start().toString())
                .choice(settings.allocation())
                .toBytes();
        return new ScenarioRef(
                Digest.of(new BinaryWriter().digest(model).bytes(setup).toBytes()), model, setup);
    }

    public Scenario with(SimulationModel simulationModel) {
        BinaryReader in = new BinaryReader(setup);
        List<BatchOptions> distinct = in.list(ScenarioRef::readOptions);
        return new Scenario(
                simulationModel,
                in.list(index -> distinct.get(index.integer())),
                new SimulationSettings(
                        in.integer(),
                        in.integer(),
                        in.number(),
                        OffsetDateTime.parse(in.text()),
                        in.choice(Allocation.values())));
    }

    static ScenarioRef read(BinaryReader in) {
        return new ScenarioRef(in.digest(), in.digest(), in.bytes());
    }

    void write(BinaryWriter out) {
        out.digest(id).digest(model).bytes(setup);
    }

    private static void writeOptions(BinaryWriter out, BatchOptions options) {
        out.choice(options.execution())
                .real(options.factor())
                .number(options.maxSize())
                .real(options.fixedCost())
                .list(options.costPerInstance().steps(), ScenarioRef::writeStep)
                .list(options.durationScale().steps(), ScenarioRef::writeStep)
                .duration(options.setupTime());
    }

    private static BatchOptions readOptions(BinaryReader in) {
        return new BatchOptions(
                in.choice(Execution.values()),
                in.real(),
                in.integer(),
                in.real(),
                readSteps(in),
                readSteps(in),
                in.duration());
    }

    private static void writeStep(BinaryWriter out, StepTable.Step step) {
        out.number(step.fromSize()).real(step.value());
    }

    private static StepTable readSteps(BinaryReader in) {
        return new StepTable(in.list(step -> new StepTable.Step(step.integer(), step.real())));
    }
}
