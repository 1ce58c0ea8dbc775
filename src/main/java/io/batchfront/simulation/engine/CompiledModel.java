package io.batchfront.simulation.engine;

import io.batchfront.model.Activity;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.calendar.Week;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.arrival.CompiledSource;
import io.batchfront.simulation.attribute.AttributeRules;
import io.batchfront.simulation.calendar.WorkCalendar;
import io.batchfront.simulation.flow.ControlFlow;
import io.batchfront.simulation.random.RandomKey;
import io.batchfront.simulation.random.Samplers;
import io.batchfront.simulation.resource.Workforce;
import java.util.List;

/**
 * A scenario in the form that runs read. It does not change, so all threads share it.
 *
 * @param runStart the start on the run's clock, which counts milliseconds from that week's Monday
 */
public record CompiledModel(
        Scenario scenario,
        List<Activity> activities,
        ControlFlow flow,
        AttributeRules attributes,
        Workforce workforce,
        List<BatchTerms> terms,
        List<CompiledSource> arrivals,
        long runStart) {

    public static CompiledModel of(Scenario scenario) {
        SimulationModel model = scenario.model();
        Samplers samplers = new Samplers();
        AttributeRules attributes = new AttributeRules(model, samplers);
        return new CompiledModel(
                scenario,
                model.activities(),
                new ControlFlow(model, attributes, samplers),
                attributes,
                new Workforce(model, samplers),
                scenario.batching().stream().map(BatchTerms::new).toList(),
                model.arrivals().sources().stream()
                        .map(source -> new CompiledSource(source, samplers))
                        .toList(),
                Week.offsetOf(scenario.settings().start()));
    }

    public SimulationSettings settings() {
        return scenario.settings();
    }

    public long replicationKey(int replication) {
        return RandomKey.of(RandomKey.of(0, settings().seed()), replication);
    }

    /** The expected open time of a resource between the run's start and {@code time}. */
    public double openTime(int resource, long time) {
        WorkCalendar calendar = workforce.calendar(resource);
        return calendar.openTimeUntil(time) - calendar.openTimeUntil(runStart);
    }
}
