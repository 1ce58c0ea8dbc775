package io.batchfront.simulation;

import io.batchfront.model.Activity;
import io.batchfront.model.Warning;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One policy over all replications, in the detail that a person wants. Times are in seconds.
 *
 * @param requirements one entry for each of the scenario's
 * @param overload if set, the figures are those of a run that starts empty and drains, and grow with its length
 */
public record SimulationReport(
        Map<Kpi, Estimate> kpis,
        List<Attainment> requirements,
        @Nullable Overload overload,
        List<ActivityFigures> activities,
        List<TeamFigures> teams,
        List<Warning> warnings) {

    /**
     * Means per instance, over the replications in which the activity ran.
     *
     * @param waitingTime the sum of {@code batchWaitingTime} and {@code resourceWaitingTime}
     * @param duration from start to end, pauses included
     */
    public record ActivityFigures(
            Activity activity,
            double perCase,
            double waitingTime,
            double batchWaitingTime,
            double resourceWaitingTime,
            double duration,
            double meanBatchSize,
            double cost) {}

    /** A team; its utilisation is its working time over its open time during the run. */
    public record TeamFigures(String name, int resources, double utilisation) {}
}
