package io.batchfront.simulation;

import io.batchfront.model.calendar.Week;
import io.batchfront.simulation.engine.CompiledModel;
import io.batchfront.simulation.longrun.DemandPilot;
import io.batchfront.simulation.random.Samplers;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How many cases arrive, and when in the week, as estimated from a long stream of arrivals.
 *
 * @param casesBySlot expected in each hour of the week; infinite if all cases arrive at once
 */
public record Demand(List<Double> casesBySlot) {
    private static final double WEEKS_PER_MONTH = 365.25 / 12 / 7;

    public static Demand of(Scenario scenario) {
        return DemandPilot.of(
                CompiledModel.sources(scenario.model(), new Samplers()),
                scenario.model().arrivals().isWeekly());
    }

    public boolean isFinite() {
        return Double.isFinite(casesPerWeek());
    }

    public double casesPerWeek() {
        return casesBySlot.stream().reduce(0.0, Double::sum);
    }

    public double casesPerMonth() {
        return casesPerWeek() * WEEKS_PER_MONTH;
    }

    /** Counts only the days on which cases arrive. */
    public double casesPerDay() {
        long days = IntStream.range(0, Week.SLOTS)
                .filter(slot -> casesBySlot.get(slot) > 0)
                .map(slot -> slot / 24)
                .distinct()
                .count();
        return days == 0 ? 0 : casesPerWeek() / (double) days;
    }
}
