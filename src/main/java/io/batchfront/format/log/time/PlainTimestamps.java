package io.batchfront.format.log.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads the forms that nearly all logs have, without regular expressions, which would take most of the time of reading:
 * a date of ten characters, a time, and perhaps an offset.
 */
final class PlainTimestamps {
    private static final int MINUTES_END = 16;

    private PlainTimestamps() {}

    /** Null for all else, which {@link Timestamp} then looks at closely. */
    static @Nullable Timestamp read(String text, Supplier<DateOrder> order) {
        int length = text.length();
        if (length < MINUTES_END || (text.charAt(10) != 'T' && text.charAt(10) != ' ') || text.charAt(13) != ':') {
            return null;
        }
        int at = MINUTES_END;
        int second = 0;
        int nanos = 0;
        if (is(text, at, ':')) {
            second = digits(text, at + 1, 2);
            at += 3;
            if (is(text, at, '.') && digits(text, at + 1, 1) >= 0) {
                at++;
                for (int unit = 100_000_000; unit > 0 && digits(text, at, 1) >= 0; unit /= 10) {
                    nanos += unit * digits(text, at++, 1);
                }
            }
        }
        try {
            ZoneOffset offset = at == length ? null : offset(text, at);
            LocalDate date = at == length || offset != null ? date(text, order) : null;
            return date == null
                    ? null
                    : new Timestamp(date.atTime(digits(text, 11, 2), digits(text, 14, 2), second, nanos), offset);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static @Nullable LocalDate date(String text, Supplier<DateOrder> order) {
        int year = digits(text, 0, 4);
        if (year >= 0) {
            return isSeparator(text, 4) && isSeparator(text, 7)
                    ? LocalDate.of(year, digits(text, 5, 2), digits(text, 8, 2))
                    : null;
        }
        int first = digits(text, 0, 2);
        int second = digits(text, 3, 2);
        year = digits(text, 6, 4);
        if (first < 0 || second < 0 || year < 0 || !isSeparator(text, 2) || !isSeparator(text, 5)) {
            return null;
        }
        return switch (order.get()) {
            case DAY_FIRST -> LocalDate.of(year, second, first);
            case MONTH_FIRST -> LocalDate.of(year, first, second);
            case YEAR_FIRST -> null;
        };
    }

    private static @Nullable ZoneOffset offset(String text, int at) {
        if (text.length() == at + 1 && is(text, at, 'Z')) {
            return ZoneOffset.UTC;
        }
        int sign = is(text, at, '+') ? 1 : is(text, at, '-') ? -1 : 0;
        int hours = digits(text, at + 1, 2);
        int minutes = digits(text, at + 4, 2);
        boolean plain = sign != 0 && text.length() == at + 6 && is(text, at + 3, ':') && hours >= 0 && minutes >= 0;
        return plain ? ZoneOffset.ofHoursMinutes(sign * hours, sign * minutes) : null;
    }

    private static boolean isSeparator(String text, int at) {
        return is(text, at, '-') || is(text, at, '/') || is(text, at, '.');
    }

    private static boolean is(String text, int at, char expected) {
        return at < text.length() && text.charAt(at) == expected;
    }

    /** Negative unless there are so many digits. */
    private static int digits(String text, int from, int count) {
        int number = 0;
        for (int at = from; at < from + count; at++) {
            int digit = at < text.length() ? text.charAt(at) - '0' : -1;
            if (digit < 0 || digit > 9) {
                return -1;
            }
            number = 10 * number + digit;
        }
        return number;
    }
}
