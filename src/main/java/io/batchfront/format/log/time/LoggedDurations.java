package io.batchfront.format.log.time;

import io.batchfront.format.Durations;
import io.batchfront.model.InputException;
import io.batchfront.model.calendar.Week;
import java.text.Normalizer;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a column of durations: numbers, {@code 1:30:00}, {@code 0 days 01:30:00} or {@code 1 h 30 min}.
 *
 * @param unit of bare numbers; null if it is not known
 * @param decimalComma whether the column shows that its commas mark decimals, which 1,500 alone does not
 * @param minutesAndSeconds whether 1:30 is a minute and a half, and not an hour and a half
 */
public record LoggedDurations(@Nullable DurationUnit unit, boolean decimalComma, boolean minutesAndSeconds) {
    private static final Pattern NUMBER =
            Pattern.compile("(?:\\d{1,15}(?:[.,]\\d{0,20})?|[.,]\\d{1,20})(?:[eE][-+]?\\d{1,2})?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Pattern CLOCK = Pattern.compile(
            "(?:(\\d{1,5})(?: days?,? |\\.(?=\\d\\d:\\d\\d:)))?(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d{1,9})?))?");
    private static final double LONGEST = 36_500.0 * Week.DAY;

    public static LoggedDurations of(@Nullable DurationUnit unit, List<String> values, boolean minutesAndSeconds) {
        return new LoggedDurations(
                unit,
                values.stream()
                        .anyMatch(value -> value.contains(",")
                                && isNumber(value)
                                && !THOUSANDS.matcher(value).matches()),
                minutesAndSeconds);
    }

    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** Null if the text is no duration. */
    public @Nullable Duration read(String cell) {
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC);
        if (isNumber(text)) {
            return unit == null || (!decimalComma && THOUSANDS.matcher(text).matches())
                    ? null
                    : millis(number(text) * unit.millis());
        }
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            double seconds = ((number(clock.group(1)) * 24 + number(clock.group(2))) * 60 + number(clock.group(3))) * 60
                    + number(clock.group(4));
            return millis(seconds * 1000 / (minutesAndSeconds && clock.group(4) == null ? 60 : 1));
        }
        try {
            return Durations.parse(text);
        } catch (InputException e) {
            return null;
        }
    }

    private static @Nullable Duration millis(double count) {
        return count > LONGEST ? null : Duration.ofMillis(Math.round(count));
    }

    private static double number(@Nullable String text) {
        return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
    }
}
