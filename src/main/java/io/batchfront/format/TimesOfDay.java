package io.batchfront.format;

import io.batchfront.model.Activity;
import io.batchfront.model.InputException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times of day as people write them: {@code 8}, {@code 08:30}, {@code 8.30}, {@code 8h30}, {@code 3:30 pm}. */
public final class TimesOfDay {
    private static final Pattern TIME =
            Pattern.compile("(\\d{1,2})(?: ?[:.h] ?(\\d{2})(?::00)?| ?h)? ?(?:([ap])\\.?m\\.?)?");

    private TimesOfDay() {}

    /** The minute of the day, up to 24:00. The error has no place. */
    public static int parse(String text) {
        Matcher time = TIME.matcher(Activity.tidy(text).toLowerCase(Locale.ROOT));
        if (time.matches()) {
            int hour = Integer.parseInt(time.group(1));
            int minute = time.group(2) == null ? 0 : Integer.parseInt(time.group(2));
            String half = time.group(3);
            if (minute < 60 && (half == null ? 60 * hour + minute <= 24 * 60 : hour >= 1 && hour <= 12)) {
                return 60 * (half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0)) + minute;
            }
        }
        throw new InputException(
                "", "expected a time of day such as 08:00 or 15:30, but found " + Suggestions.quoted(text));
    }
}
