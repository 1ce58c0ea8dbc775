package io.batchfront.model.calendar;

import java.util.List;

/**
 * A week of granules, each open with some probability that is drawn afresh at every query.
 *
 * @param granuleMillis slices each day; the day's last granule is shorter if it does not divide the day
 * @param openProbability one entry per granule from Monday on: seven times {@link #granulesPerDay}
 */
public record FuzzyCalendar(int granuleMillis, List<Double> openProbability) implements Availability {

    public FuzzyCalendar {
        openProbability = List.copyOf(openProbability);
    }

    public static int granulesPerDay(int granuleMillis) {
        return (Week.DAY - 1) / granuleMillis + 1;
    }
}
