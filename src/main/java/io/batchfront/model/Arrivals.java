package io.batchfront.model;

/** The gap between two cases, and the hours in which cases arrive. */
public record Arrivals(Distribution gap, WeeklyCalendar calendar) {}
