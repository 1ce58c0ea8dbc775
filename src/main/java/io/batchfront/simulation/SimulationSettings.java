package io.batchfront.simulation;

import java.time.OffsetDateTime;

/**
 * The size and the seed of a simulation.
 *
 * @param start its offset is the one in which hours, weekdays and calendars are read
 */
public record SimulationSettings(int cases, int replications, long seed, OffsetDateTime start, Allocation allocation) {
    public static final SimulationSettings DEFAULT =
            new SimulationSettings(1000, 5, 1, OffsetDateTime.parse("2024-01-01T00:00:00Z"), Allocation.LONGEST_IDLE);

    public SimulationSettings withSize(int newCases, int newReplications) {
        return new SimulationSettings(newCases, newReplications, seed, start, allocation);
    }

    public SimulationSettings withSeed(long value) {
        return new SimulationSettings(cases, replications, value, start, allocation);
    }

    public SimulationSettings withStart(OffsetDateTime value) {
        return new SimulationSettings(cases, replications, seed, value, allocation);
    }

    public SimulationSettings withAllocation(Allocation value) {
        return new SimulationSettings(cases, replications, seed, start, value);
    }
}
