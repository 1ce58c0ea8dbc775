package io.batchfront.format.log.time;

import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times of day that have a column of their own, beside that of their date. */
public final class ClockTimes {
    /** Spreadsheets and databases put their day zero before a time that has no date. */
    private static final Pattern CLOCK =
            Pattern.compile("(?i)(?:(?:1899-12-3[01]|1900-01-01|30[./]12[./]1899|12/30/1899)[T ](?!00:00))?"
                    + "(\\d{1,2}(?:[:h]\\d\\d(?!\\d).{0,20}|\\.\\d\\d\\.\\d\\d| ?[ap]m))");

    private static final Pattern DIGITS = Pattern.compile("([01]?\\d|2[0-3])(?:([0-5]\\d)([0-5]\\d)|\\.?([0-5]\\d))");
    private static final Pattern SHARE_OF_DAY = Pattern.compile("0[.,]\\d{1,20}");
    private static final Pattern TIME_PART = Pattern.compile("[T ,]+\\d{1,2}:\\d\\d.*|(?<=^\\d{5})[.,]\\d+$");
    private static final Pattern DAY_NUMBER = Pattern.compile("\\d{5}");

    /** How a column writes them. Only its name can tell that numbers are times. */
    public enum Notation {
        CLOCK,
        /** 091200, 0912 or 09.12 */
        DIGITS,
        /** As a spreadsheet counts: 0.5 is noon. */
        SHARE_OF_DAY
    }

    private ClockTimes() {}

    /** As a clock shows it; null if it is no time of day in this notation. */
    public static @Nullable String read(String text, Notation notation) {
        return switch (notation) {
            case CLOCK -> {
                Matcher clock = CLOCK.matcher(text);
                yield clock.matches() ? clock.group(1) : null;
            }
            case DIGITS -> {
                Matcher digits = DIGITS.matcher(text);
                yield digits.matches() ? digits.replaceFirst(digits.group(4) == null ? "$1:$2:$3" : "$1:$4") : null;
            }
            case SHARE_OF_DAY ->
                SHARE_OF_DAY.matcher(text).matches()
                        ? LocalTime.MIDNIGHT
                                .plusSeconds(Math.round(Double.parseDouble(text.replace(',', '.')) * 86_400))
                                .toString()
                        : null;
        };
    }

    /** The date's own time, which mostly is midnight, gives way. */
    public static String onDate(String date, String clock) {
        String day = TIME_PART.matcher(date).replaceFirst("");
        Timestamp counted = DAY_NUMBER.matcher(day).matches() ? Timestamp.parseInAnyOrder(day) : null;
        return (counted == null ? day : counted.local().toLocalDate().toString()) + " " + clock;
    }
}
