package io.batchfront.model;

import io.batchfront.model.calendar.WeeklyCalendar;

/** The gap between two cases, and the hours in which cases arrive. */
public record Arrivals(Distribution gap, WeeklyCalendar calendar) {}
