package io.batchfront.simulation.arrival;

import io.batchfront.model.arrival.Timing;
import io.batchfront.model.calendar.Week;
import io.batchfront.simulation.calendar.WorkCalendar;
import io.batchfront.simulation.random.Sampler;
import java.util.Arrays;
import java.util.List;

/** Arrivals at a rate that varies, drawn on the scale of the number expected so far and mapped back to time. */
final class RateTimes implements ArrivalTimes {
    private final List<Timing.Rate> rates;
    private final Sampler spacing;
    /** Groups expected in the week before each period, and at last in the whole week. */
    private final double[] expectedBefore;

    private long week;
    private double expected;

    RateTimes(List<Timing.Rate> rates, Sampler spacing) {
        this.rates = rates;
        this.spacing = spacing;
        expectedBefore = new double[rates.size() + 1];
        for (int period = 0; period < rates.size(); period++) {
            expectedBefore[period + 1] = expectedBefore[period] + expectedUntil(rates.get(period), Week.LENGTH);
        }
    }

    @Override
    public long first(long start, long randomKey) {
        week = start / Week.LENGTH;
        expected = 0;
        for (Timing.Rate rate : rates) {
            expected += expectedUntil(rate, start % Week.LENGTH);
        }
        return next(randomKey);
    }

    @Override
    public long next(long randomKey) {
        double perWeek = expectedBefore[rates.size()];
        expected += spacing.sample(randomKey);
        if (expected >= perWeek) {
            double weeks = Math.floor(expected / perWeek);
            if (weeks > WorkCalendar.HORIZON / (double) Week.LENGTH) {
                return WorkCalendar.HORIZON + 1;
            }
            week += (long) weeks;
            expected = Math.max(0, expected - weeks * perWeek);
        }
        int found = Arrays.binarySearch(expectedBefore, 0, rates.size(), expected);
        int period = found >= 0 ? found : -found - 2;
        Timing.Rate rate = rates.get(period);
        long into = Math.round((expected - expectedBefore[period]) / rate.groupsPerHour() * Week.HOUR);
        return week * Week.LENGTH
                + Math.min(rate.period().begin() + into, rate.period().end() - 1);
    }

    private static double expectedUntil(Timing.Rate rate, long offset) {
        long open = Math.min(offset, rate.period().end()) - rate.period().begin();
        return Math.max(0, open) * rate.groupsPerHour() / Week.HOUR;
    }
}
