package io.batchfront.format;

import io.batchfront.model.Activity;
import io.batchfront.model.InputException;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Weekly hours as people write them: {@code Mon-Fri 8-17}, {@code Mon-Fri 7:30-12, 13-17; Sat 8-12}, {@code daily 22-6},
 * {@code always}. Days without times are whole days, and times without days hold every day.
 */
public final class WorkingHours {
    private static final int LONGEST_TEXT = 1000;
    private static final int NOON = 12 * 60;
    private static final Set<String> ALWAYS = Set.of("always", "24/7", "24x7", "around the clock");
    private static final String TO = " ?(?:-|to\\b|until\\b|through\\b) ?";
    private static final String TIME = "(\\d++(?:[:.h]\\d++){0,2}+(?: ?h\\b)?(?: ?[ap]\\.?m\\b\\.?)?|noon|midnight)";
    private static final Pattern TIMES = Pattern.compile(TIME + TO + TIME);
    private static final Pattern DAYS = Pattern.compile("(\\p{L}++)\\.?(?:" + TO + "(\\p{L}++)\\.?)?");
    private static final Pattern FILLER = Pattern.compile("(?:[ ,:&+/]|(?:and|from|on)\\b)++");

    private final String text;
    private final List<WeeklyCalendar.Period> periods = new ArrayList<>();
    private final Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    private final List<WeeklyCalendar.Period> times = new ArrayList<>();

    private WorkingHours(String text) {
        this.text = text;
    }

    /** Hours that end before they begin run past midnight. The error has no place. */
    public static WeeklyCalendar parse(String text) {
        WorkingHours hours = new WorkingHours(text);
        if (text.length() > LONGEST_TEXT) {
            throw hours.unreadable("");
        }
        String tidy = Activity.tidy(text.strip().replace('\n', ';'))
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\p{Pd}\\u2212]", "-")
                .replace("every day", "daily");
        if (ALWAYS.contains(tidy)) {
            return WeeklyCalendar.ALWAYS;
        }
        Arrays.stream(tidy.split(";", -1)).forEach(hours::readClause);
        if (hours.periods.isEmpty()) {
            throw hours.unreadable("");
        }
        return new WeeklyCalendar(hours.periods);
    }

    /** Days and their times, in either order. When the kind that came first comes again, a new pair begins. */
    private void readClause(String clause) {
        Matcher token = FILLER.matcher(clause);
        boolean daysFirst = true;
        for (int at = 0; at < clause.length(); at = token.end()) {
            if (token.usePattern(FILLER).region(at, clause.length()).lookingAt()) {
                continue;
            }
            boolean areTimes = token.usePattern(TIMES).lookingAt();
            if (!areTimes && !token.usePattern(DAYS).lookingAt()) {
                throw unreadable("; a span of time needs a beginning and an end");
            }
            if (days.isEmpty() && times.isEmpty()) {
                daysFirst = !areTimes;
            } else if (!days.isEmpty() && !times.isEmpty() && areTimes != daysFirst) {
                addPeriods();
            }
            if (areTimes) {
                times.add(span(token.group(1), token.group(2)));
            } else {
                days.addAll(days(token.group(1), token.group(2)));
            }
        }
        if (!days.isEmpty() || !times.isEmpty()) {
            addPeriods();
        }
    }

    private void addPeriods() {
        for (DayOfWeek day : days.isEmpty() ? EnumSet.allOf(DayOfWeek.class) : days) {
            int midnight = day.ordinal() * Week.DAY;
            for (WeeklyCalendar.Period time :
                    times.isEmpty() ? List.of(new WeeklyCalendar.Period(0, Week.DAY)) : times) {
                int begin = (midnight + time.begin()) % Week.LENGTH;
                periods.add(new WeeklyCalendar.Period(begin, begin + time.end() - time.begin()));
            }
        }
        days.clear();
        times.clear();
    }

    private List<DayOfWeek> days(String first, @Nullable String last) {
        if (last != null) {
            return range(day(first), day(last));
        }
        return switch (first) {
            case "daily" -> List.of(DayOfWeek.values());
            case "weekdays", "workdays" -> range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
            case "weekend", "weekends" -> range(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
            default -> List.of(day(first));
        };
    }

    private static List<DayOfWeek> range(DayOfWeek first, DayOfWeek last) {
        return IntStream.rangeClosed(0, Math.floorMod(last.ordinal() - first.ordinal(), 7))
                .mapToObj(first::plus)
                .toList();
    }

    private DayOfWeek day(String word) {
        try {
            return Weekdays.parse(word.replaceFirst("(?<=day)s$", ""));
        } catch (InputException e) {
            throw unreadable("; " + Suggestions.quoted(word) + " is no day of the week");
        }
    }

    private WeeklyCalendar.Period span(String from, String to) {
        int begin = minute(from);
        int end = minute(to);
        if (to.contains("p") && isOnEitherClock(from) && begin + NOON < end) {
            begin += NOON;
        }
        if (end <= begin && begin < end + NOON && isOnEitherClock(to) && begin < NOON + 60) {
            // Read as it stands, 9-5 would be a shift of twenty hours.
            throw unreadable(String.format(
                    Locale.ROOT,
                    "; write %1$s-%2$d:%4$02d for the afternoon, or %1$s-%3$02d:%4$02dam to run through the night",
                    from,
                    end / 60 + 12,
                    end / 60,
                    end % 60));
        }
        return new WeeklyCalendar.Period(begin * Week.MINUTE, end * Week.MINUTE + (end <= begin ? Week.DAY : 0));
    }

    /** Such as 5 or 5:30, but not 05:30, 5 am or 17. */
    private static boolean isOnEitherClock(String time) {
        return time.matches("(?:[1-9]|1[01])(?:[:.]\\d\\d)?");
    }

    private static int minute(String time) {
        return switch (time) {
            case "noon" -> NOON;
            case "midnight" -> 0;
            default -> TimesOfDay.parse(time.replaceFirst("(?<=[:.]\\d\\d) ?h$", ""));
        };
    }

    private InputException unreadable(String why) {
        return new InputException(
                "",
                "expected hours such as 'Mon-Fri 8-17', 'Mon-Fri 7:30-12, 13-17; Sat 8-12' or 'always', but found "
                        + Suggestions.quoted(text) + why);
    }
}
