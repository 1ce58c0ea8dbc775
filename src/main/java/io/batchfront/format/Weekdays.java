package io.batchfront.format;

import io.batchfront.model.Activity;
import io.batchfront.model.InputException;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Locale;

/** Days of the week as people write them: {@code MONDAY}, {@code monday}, {@code Mon}. */
public final class Weekdays {
    private static final int SHORTEST = 2;

    private Weekdays() {}

    /** The error has no place. */
    public static DayOfWeek parse(String text) {
        String name = Activity.tidy(text).replace(".", "").toUpperCase(Locale.ROOT);
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> name.length() >= SHORTEST && day.name().startsWith(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "", "expected a day from MONDAY to SUNDAY, but found " + Suggestions.quoted(text)));
    }
}
