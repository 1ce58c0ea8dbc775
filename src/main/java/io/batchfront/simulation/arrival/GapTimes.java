package io.batchfront.simulation.arrival;

import io.batchfront.simulation.calendar.CrispCalendar;
import io.batchfront.simulation.calendar.WorkCalendar;
import io.batchfront.simulation.random.Sampler;

/** Arrivals a drawn gap apart, within a calendar. */
final class GapTimes implements ArrivalTimes {
    private final Sampler gap;
    private final CrispCalendar hours;
    private final double pace;

    private long opening;
    /** The last arrival at a pace of 1. */
    private long last;

    GapTimes(Sampler gap, CrispCalendar hours, double pace) {
        this.gap = gap;
        this.hours = hours;
        this.pace = pace;
    }

    @Override
    public long first(long start, long randomKey) {
        opening = hours.firstChance(start);
        last = start;
        return opening == start ? start : next(randomKey);
    }

    @Override
    public long next(long randomKey) {
        last = hours.firstChance(last + gap.millis(randomKey, 1));
        return pace == 1 || last > WorkCalendar.HORIZON ? last : paced();
    }

    /** Shorter gaps would not multiply the rate, since each opening brings one case whatever they are. */
    private long paced() {
        double open = (hours.openTimeUntil(last) - hours.openTimeUntil(opening)) / pace;
        return hours.firstChance(hours.finish(opening, Math.round(Math.min(open, WorkCalendar.HORIZON + 1.0)), 0));
    }
}
