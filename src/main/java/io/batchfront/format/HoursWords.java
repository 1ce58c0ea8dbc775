package io.batchfront.format;

import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Weekly hours in the form that {@link WorkingHours} reads, to the minute. */
public final class HoursWords {

    private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

    private HoursWords() {}

    public static String of(WeeklyCalendar calendar) {
        List<String> times = IntStream.range(0, DAYS.size())
                .mapToObj(day -> timesOn(day, calendar))
                .toList();
        if (times.stream().allMatch(times.get(0)::equals)) {
            return times.get(0).equals("0-24") ? "always" : "daily " + times.get(0);
        }
        StringJoiner clauses = new StringJoiner("; ");
        int first = 0;
        for (int day = 0; day < DAYS.size(); day++) {
            if (day + 1 == DAYS.size() || !times.get(day + 1).equals(times.get(day))) {
                if (!times.get(day).isEmpty()) {
                    clauses.add(DAYS.get(first) + (day > first ? "-" + DAYS.get(day) : "") + " " + times.get(day));
                }
                first = day + 1;
            }
        }
        return clauses.toString();
    }

    private static String timesOn(int day, WeeklyCalendar calendar) {
        StringJoiner times = new StringJoiner(", ");
        for (WeeklyCalendar.Period period : calendar.periods()) {
            int begin = minute(period.begin() - day * Week.DAY);
            int end = minute(period.end() - day * Week.DAY);
            if (begin < end) {
                times.add(clock(begin) + "-" + clock(end));
            }
        }
        return times.toString();
    }

    private static int minute(int millisOfDay) {
        return (Math.max(0, Math.min(Week.DAY, millisOfDay)) + Week.MINUTE / 2) / Week.MINUTE;
    }

    private static String clock(int minute) {
        return minute / 60 + (minute % 60 == 0 ? "" : String.format(Locale.ROOT, ":%02d", minute % 60));
    }
}
