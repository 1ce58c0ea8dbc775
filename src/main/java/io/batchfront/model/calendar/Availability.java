package io.batchfront.model.calendar;

/** When a resource works. */
public sealed interface Availability permits WeeklyCalendar, FuzzyCalendar {}
