package io.batchfront.model;

import io.batchfront.model.calendar.Availability;
import org.jspecify.annotations.Nullable;

/**
 * One person or machine. A profile with an amount above one has become that many resources.
 *
 * @param team the name under which results report it
 * @param multitasking null in a model without multitasking
 */
public record Resource(
        String id,
        String name,
        String team,
        double costPerHour,
        Availability calendar,
        @Nullable Multitasking multitasking) {

    public Resource(String id, String name, String team, double costPerHour, Availability calendar) {
        this(id, name, team, costPerHour, calendar, null);
    }
}
