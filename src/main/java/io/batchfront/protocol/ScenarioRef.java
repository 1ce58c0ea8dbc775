package io.batchfront.protocol;

import io.batchfront.model.SimulationModel;
import io.batchfront.policy.BatchOptions;
import io.batchfront.simulation.Allocation;
import io.batchfront.simulation.Requirement;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;

/**
 * A scenario whose model is named by its content and travels apart.
 *
 * @param id names the whole scenario
 * @param setup all of the scenario but its model
 */
@SuppressWarnings("ArrayRecordComponent")
public record ScenarioRef(Digest id, Digest model, byte[] setup) {

    public static ScenarioRef of(Scenario scenario, Digest model) {
        SimulationSettings settings = scenario.settings();
        // Most activities share their options.
        List<BatchOptions> distinct = scenario.batching().stream().distinct().toList();
        byte[] setup = new BinaryWriter()
                .list(distinct, OptionsCodec::write)
                .list(scenario.batching(), (out, options) -> out.number(distinct.indexOf(options)))
                .number(settings.cases())
                .number(settings.replications())
                .number(settings.seed())
                .text(settings.start().toString())
                .choice(settings.allocation())
                .flag(settings.longRun())
                .optional(scenario.urgent(), AttributeCodec::writeFilter)
                .list(scenario.dayCosts(), BinaryWriter::real)
                .list(scenario.requirements(), ScenarioRef::writeRequirement)
                .flag(scenario.percentiles())
                .toBytes();
        return new ScenarioRef(
                Digest.of(new BinaryWriter().digest(model).bytes(setup).toBytes()), model, setup);
    }

    public Scenario with(SimulationModel simulationModel) {
        BinaryReader in = new BinaryReader(setup);
        List<BatchOptions> distinct = in.list(OptionsCodec::read);
        return new Scenario(
                simulationModel,
                in.list(index -> distinct.get(index.integer())),
                new SimulationSettings(
                        in.integer(),
                        in.integer(),
                        in.number(),
                        OffsetDateTime.parse(in.text()),
                        in.choice(Allocation.values()),
                        in.flag()),
                in.optional(AttributeCodec::readFilter),
                in.list(BinaryReader::real),
                in.list(ScenarioRef::readRequirement),
                in.flag());
    }

    static ScenarioRef read(BinaryReader in) {
        return new ScenarioRef(in.digest(), in.digest(), in.bytes());
    }

    void write(BinaryWriter out) {
        out.digest(id).digest(model).bytes(setup);
    }

    private static void writeRequirement(BinaryWriter out, Requirement requirement) {
        out.number(requirement.within().toMillis())
                .real(requirement.share())
                .optional(requirement.cases(), AttributeCodec::writeFilter);
    }

    private static Requirement readRequirement(BinaryReader in) {
        return new Requirement(Duration.ofMillis(in.number()), in.real(), in.optional(AttributeCodec::readFilter));
    }
}
