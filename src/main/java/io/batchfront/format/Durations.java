package io.batchfront.format;

import io.batchfront.model.Activity;
import io.batchfront.model.InputException;
import io.batchfront.model.calendar.Week;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Lengths of time as people write them: {@code PT4H}, {@code 4h}, {@code 90 min}, {@code 1 h 30 min}, {@code 1.5 days}. */
public final class Durations {
    private static final int LONGEST_TEXT = 100;
    private static final Duration LONGEST = Duration.ofDays(36_500);
    private static final String NUMBER = "(\\d+(?:[.,]\\d+)?|\\.\\d+)";
    private static final Pattern ISO =
            Pattern.compile("p(?=.)(?:#w)?(?:#d)?(?:t(?=.)(?:#h)?(?:#m)?(?:#s)?)?".replace("#", NUMBER));
    private static final List<Integer> ISO_UNITS = List.of(Week.LENGTH, Week.DAY, Week.HOUR, Week.MINUTE, 1000);
    private static final Pattern PART = Pattern.compile(NUMBER + " ?([a-z]+)\\.?,? ?(?:and )?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

    private Durations() {}

    /** The duration in whole milliseconds. A bare number other than 0 has no unit and is refused. The error has no place. */
    public static Duration parse(String text) {
        String tidy = Activity.tidy(text).toLowerCase(Locale.ROOT);
        if (tidy.equals("0")) {
            return Duration.ZERO;
        }
        if (tidy.isEmpty() || tidy.length() > LONGEST_TEXT) {
            throw unreadable(text);
        }
        Matcher iso = ISO.matcher(tidy);
        BigDecimal millis = iso.matches() ? isoMillis(iso) : spokenMillis(tidy, text);
        if (millis.compareTo(BigDecimal.valueOf(LONGEST.toMillis())) > 0) {
            throw new InputException(
                    "", "expected a duration of at most 100 years, but found " + Suggestions.quoted(text));
        }
        return Duration.ofMillis(millis.setScale(0, RoundingMode.HALF_UP).longValue());
    }

    private static BigDecimal isoMillis(Matcher iso) {
        return IntStream.range(0, ISO_UNITS.size())
                .filter(unit -> iso.group(unit + 1) != null)
                .mapToObj(unit -> millis(iso.group(unit + 1), ISO_UNITS.get(unit)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal spokenMillis(String tidy, String text) {
        BigDecimal sum = BigDecimal.ZERO;
        Matcher part = PART.matcher(tidy);
        for (int at = 0; at < tidy.length(); at = part.end()) {
            if (!part.region(at, tidy.length()).lookingAt()
                    || THOUSANDS.matcher(part.group(1)).matches()) {
                throw unreadable(text);
            }
            sum = sum.add(millis(part.group(1), unit(part.group(2), text)));
        }
        return sum;
    }

    private static int unit(String word, String text) {
        return switch (word) {
            case "ms", "millisecond", "milliseconds" -> 1;
            case "s", "sec", "secs", "second", "seconds" -> 1000;
            case "m", "min", "mins", "minute", "minutes" -> Week.MINUTE;
            case "h", "hr", "hrs", "hour", "hours" -> Week.HOUR;
            case "d", "day", "days" -> Week.DAY;
            case "w", "wk", "week", "weeks" -> Week.LENGTH;
            default -> throw unreadable(text);
        };
    }

    private static BigDecimal millis(String number, int unit) {
        return new BigDecimal(number.replace(',', '.')).multiply(BigDecimal.valueOf(unit));
    }

    private static InputException unreadable(String text) {
        return new InputException(
                "", "expected a duration such as 4h, 90 min or PT4H, but found " + Suggestions.quoted(text));
    }
}
