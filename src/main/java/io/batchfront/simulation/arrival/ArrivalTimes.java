package io.batchfront.simulation.arrival;

/** Draws the times of one source's groups, one after another. A time past the horizon need not be exact. */
sealed interface ArrivalTimes permits GapTimes, RateTimes, TimetableTimes {
    /** Begins a run at {@code start}. */
    long first(long start, long randomKey);

    long next(long randomKey);
}
