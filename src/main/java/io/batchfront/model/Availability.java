package io.batchfront.model;

/** When a resource works. */
public sealed interface Availability permits WeeklyCalendar, FuzzyCalendar {}
