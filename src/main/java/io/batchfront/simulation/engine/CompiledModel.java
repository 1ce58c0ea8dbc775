package io.batchfront.simulation.engine;

import io.batchfront.model.Activity;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.calendar.Week;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.ReleaseRule;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.arrival.CompiledSource;
import io.batchfront.simulation.attribute.AttributeRules;
import io.batchfront.simulation.attribute.CaseMatcher;
import io.batchfront.simulation.calendar.WorkCalendar;
import io.batchfront.simulation.flow.ControlFlow;
import io.batchfront.simulation.random.RandomKey;
import io.batchfront.simulation.random.Samplers;
import io.batchfront.simulation.resource.Workforce;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
        @Nullable CaseMatcher urgent,
        Workforce workforce,
        List<CompiledOptions> options,
        List<CompiledSource> arrivals,
        long runStart) {

    public static CompiledModel of(Scenario scenario) {
        SimulationModel model = scenario.model();
        Samplers samplers = new Samplers();
        AttributeRules attributes = new AttributeRules(model, scenario.namedAttributes(), samplers);
        return new CompiledModel(
                scenario,
                model.activities(),
                new ControlFlow(model, attributes, samplers),
                attributes,
                scenario.urgent() == null ? null : attributes.matcher(scenario.urgent()),
                new Workforce(model, samplers),
                scenario.batching().stream()
                        .map(options -> new CompiledOptions(options, attributes))
                        .toList(),
                sources(model, samplers),
                Week.offsetOf(scenario.settings().start()));
    }

    public static List<CompiledSource> sources(SimulationModel model, Samplers samplers) {
        return model.arrivals().sources().stream()
                .map(source -> new CompiledSource(source, samplers))
                .toList();
    }

    public SimulationSettings settings() {
        return scenario.settings();
    }

    public long replicationKey(int replication) {
        return RandomKey.of(RandomKey.of(0, settings().seed()), replication);
    }

    /** The expected open time of a resource between two instants. */
    public double openTime(int resource, long from, long to) {
        WorkCalendar calendar = workforce.calendar(resource);
        return calendar.openTimeUntil(to) - calendar.openTimeUntil(from);
    }

    /** Whether the group's schedule ever meets the hours of one of the activity's resources. */
    public boolean isEverOnDuty(int activity, ConditionGroup group) {
        if (!group.isScheduled()) {
            return true;
        }
        ReleaseRule schedule = new ReleaseRule(List.of(ConditionGroup.of(group.conditions().stream()
                .filter(condition -> condition.kind().isSchedule())
                .toList())));
        for (long time = schedule.due(1, 0, 0, 0); time < Week.LENGTH; ) {
            long onDuty = workforce.firstOnDuty(activity, time);
            if (onDuty == time) {
                return true;
            }
            time = schedule.due(1, 0, 0, onDuty);
        }
        return false;
    }
}
