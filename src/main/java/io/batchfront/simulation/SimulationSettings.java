package io.batchfront.simulation;

import java.time.OffsetDateTime;

/**
 * The size and the seed of a simulation.
 *
 * @param start its offset is the one in which hours, weekdays and calendars are read
 * @param longRun whether figures describe the process in operation, and not a run that starts empty and drains
 */
public record SimulationSettings(
        int cases, int replications, long seed, OffsetDateTime start, Allocation allocation, boolean longRun) {
    public static final SimulationSettings DEFAULT =
            new SimulationSettings(1000, 5, 1, OffsetDateTime.parse("2024-01-01T00:00:00Z"), Allocation.LONGEST_IDLE);

    public SimulationSettings(int cases, int replications, long seed, OffsetDateTime start, Allocation allocation) {
        this(cases, replications, seed, start, allocation, false);
    }

    public SimulationSettings withLongRun(boolean value) {
        return new SimulationSettings(cases, replications, seed, start, allocation, value);
    }

    public SimulationSettings withSize(int newCases, int newReplications) {
        return new SimulationSettings(newCases, newReplications, seed, start, allocation, longRun);
    }

    public SimulationSettings withSeed(long value) {
        return new SimulationSettings(cases, replications, value, start, allocation, longRun);
    }

    public SimulationSettings withStart(OffsetDateTime value) {
        return new SimulationSettings(cases, replications, seed, value, allocation, longRun);
    }

    public SimulationSettings withAllocation(Allocation value) {
        return new SimulationSettings(cases, replications, seed, start, value, longRun);
    }
}
