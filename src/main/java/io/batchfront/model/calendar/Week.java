package io.batchfront.model.calendar;

import java.time.OffsetDateTime;

/** Lengths of time in milliseconds. A week begins on Monday at 00:00. */
public final class Week {
    public static final int MINUTE = 60_000;
    public static final int HOUR = 60 * MINUTE;
    public static final int DAY = 24 * HOUR;
    public static final int LENGTH = 7 * DAY;

    /** A slot is one hour of one weekday; slot 0 is Monday from 00:00 to 01:00. */
    public static final int SLOTS = 7 * 24;

    private Week() {}

    /** Milliseconds since the Monday of the time's own week, in its own offset. */
    public static int offsetOf(OffsetDateTime time) {
        return time.getDayOfWeek().ordinal() * DAY + (int) (time.toLocalTime().toNanoOfDay() / 1_000_000);
    }
}
