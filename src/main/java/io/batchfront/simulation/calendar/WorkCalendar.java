package io.batchfront.simulation.calendar;

import io.batchfront.model.calendar.Availability;
import io.batchfront.model.calendar.FuzzyCalendar;
import io.batchfront.model.calendar.WeeklyCalendar;

/** Answers when work can start and when it ends. Only a fuzzy calendar uses the random key that it is given. */
public abstract sealed class WorkCalendar permits CrispCalendar, GranuleCalendar {
    /** About 4,500 years. No run goes on past this, and a calendar need not be exact beyond it. */
    public static final long HORIZON = 1L << 47;

    /** The calendar must have some open time. */
    public static WorkCalendar of(Availability availability) {
        return availability instanceof FuzzyCalendar fuzzy
                ? new GranuleCalendar(fuzzy)
                : new CrispCalendar((WeeklyCalendar) availability);
    }

    /** The expected open time in a week, in milliseconds. */
    public static double openPerWeek(Availability availability) {
        return availability instanceof FuzzyCalendar fuzzy
                ? GranuleCalendar.expectedOpenTime(fuzzy)
                : ((WeeklyCalendar) availability).openMillisPerWeek();
    }

    /** The first instant from {@code time} on at which it may be open. */
    public abstract long firstChance(long time);

    /** The first instant from {@code time} on at which new work can start. */
    public abstract long start(long time, long randomKey);

    /** The first instant from {@code time} on at which a batch that has started goes on. */
    public abstract long resume(long time, long randomKey);

    /** When {@code work} milliseconds of working time, started at {@code start}, are done. */
    public abstract long finish(long start, long work, long randomKey);

    /** The expected open time from the clock's zero up to {@code time}. */
    public abstract double openTimeUntil(long time);

    /** The hours in which it is usually open. */
    public abstract CrispCalendar usualHours();
}
