package io.batchfront.simulation.engine;

import io.batchfront.model.Activity;
import io.batchfront.model.InputException;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.calendar.Week;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.attribute.AttributeRules;
import io.batchfront.simulation.calendar.CrispCalendar;
import io.batchfront.simulation.calendar.WorkCalendar;
import io.batchfront.simulation.flow.ControlFlow;
import io.batchfront.simulation.random.RandomKey;
import io.batchfront.simulation.random.Sampler;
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
        Sampler arrivalGap,
        CrispCalendar arrivalHours,
        long runStart) {

    public static CompiledModel of(Scenario scenario) {
        SimulationModel model = scenario.model();
        if (model.arrivals().calendar().periods().isEmpty()) {
            throw new InputException(
                    "arrival calendar", "expected open hours, but found none, so no case would arrive");
        }
        Samplers samplers = new Samplers();
        AttributeRules attributes = new AttributeRules(model, samplers);
        return new CompiledModel(
                scenario,
                model.activities(),
                new ControlFlow(model, attributes, samplers),
                attributes,
                new Workforce(model, samplers),
                scenario.batching().stream().map(BatchTerms::new).toList(),
                samplers.of(model.arrivals().gap()),
                new CrispCalendar(model.arrivals().calendar()),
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
