package io.batchfront.format.prosimos;

import io.batchfront.format.Suggestions;
import io.batchfront.format.Weekdays;
import io.batchfront.format.json.JsonField;
import io.batchfront.model.InputException;
import io.batchfront.model.calendar.FuzzyCalendar;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import java.time.DayOfWeek;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The same hours on each of a range of days. Times are milliseconds of the day. */
record WeeklyHours(DayOfWeek from, DayOfWeek to, int begin, int end) {
    private static final Pattern TIME = Pattern.compile("(\\d{1,2}):([0-5]\\d)(?::([0-5]\\d)(?:[.,](\\d{1,9}))?)?");
    private static final int LAST_SECOND = Week.DAY - 1000;

    WeeklyHours {
        if (end == 0 || end >= LAST_SECOND) {
            end = Week.DAY;
        }
    }

    static WeeklyHours read(JsonField period) {
        return new WeeklyHours(
                period.get("from").required(Weekdays::parse),
                period.get("to").required(Weekdays::parse),
                period.get("beginTime").required(WeeklyHours::timeOfDay),
                period.get("endTime").required(WeeklyHours::timeOfDay));
    }

    static int timeOfDay(String text) {
        Matcher time = TIME.matcher(text);
        if (time.matches()) {
            int millis = Integer.parseInt(time.group(1)) * Week.HOUR
                    + Integer.parseInt(time.group(2)) * Week.MINUTE
                    + (time.group(3) == null ? 0 : Integer.parseInt(time.group(3)) * 1000)
                    + (time.group(4) == null ? 0 : Integer.parseInt((time.group(4) + "00").substring(0, 3)));
            if (millis <= Week.DAY) {
                return millis;
            }
        }
        throw new InputException(
                "", "expected a time from 00:00 to 24:00, as HH:MM or HH:MM:SS, but found " + Suggestions.quoted(text));
    }

    /** The days may wrap past Sunday, and hours that end before they begin run past midnight. */
    Stream<WeeklyCalendar.Period> periods() {
        int length = end < begin ? end + Week.DAY - begin : end - begin;
        return IntStream.rangeClosed(0, Math.floorMod(to.ordinal() - from.ordinal(), 7))
                .map(day -> (from.plus(day).ordinal() * Week.DAY + begin) % Week.LENGTH)
                .mapToObj(opening -> new WeeklyCalendar.Period(opening, opening + length));
    }

    /** The granules of the week from the one that holds the beginning up to the one that holds the end. Nothing wraps. */
    IntStream granules(int granuleMillis) {
        int perDay = FuzzyCalendar.granulesPerDay(granuleMillis);
        int last = end == Week.DAY ? perDay : end / granuleMillis;
        return IntStream.rangeClosed(from.ordinal(), to.ordinal())
                .flatMap(day -> IntStream.range(day * perDay + begin / granuleMillis, day * perDay + last));
    }
}
