package io.batchfront.simulation.arrival;

import io.batchfront.model.calendar.Week;
import io.batchfront.simulation.random.Sampler;
import java.util.List;

/** Arrivals at set times of the week. A late one holds up the next and is not overtaken. */
final class TimetableTimes implements ArrivalTimes {
    private final List<Integer> times;
    private final Sampler lateness;

    /** Counts set times from the clock's zero. */
    private long due;

    private long last;

    TimetableTimes(List<Integer> times, Sampler lateness) {
        this.times = times;
        this.lateness = lateness;
    }

    @Override
    public long first(long start, long randomKey) {
        due = start / Week.LENGTH * times.size();
        while (setTime() < start) {
            due++;
        }
        last = start;
        return next(randomKey);
    }

    @Override
    public long next(long randomKey) {
        last = Math.max(last, setTime() + lateness.millis(randomKey, 1));
        due++;
        return last;
    }

    private long setTime() {
        return due / times.size() * Week.LENGTH + times.get((int) (due % times.size()));
    }
}
