package io.batchfront.format.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import io.batchfront.format.Suggestions;
import io.batchfront.format.TimesOfDay;
import io.batchfront.format.Weekdays;
import io.batchfront.model.InputException;
import io.batchfront.policy.Condition;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.ScheduleWords;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lists of hours and of weekdays, to and from the bit masks of {@link ConditionGroup}. */
public final class ScheduleJson {

    private static final Pattern HOUR = Pattern.compile("([01]?\\d|2[0-3])(?::00(?::00)?|\\.0+)?");

    private ScheduleJson() {}

    public static Optional<Integer> readHours(JsonField field) {
        return mask(field, "at least one hour", ScheduleJson::hour);
    }

    public static Optional<Integer> readDays(JsonField field) {
        return mask(field, "at least one day", text -> Weekdays.parse(text).ordinal());
    }

    /** Minutes of the day. */
    static Optional<List<Integer>> readDepartures(JsonField field) {
        if (field.node().isArray() && field.node().isEmpty()) {
            field.expected("at least one time of day");
        }
        List<Integer> minutes = field.items().stream()
                .flatMap(item -> departure(item).stream())
                .distinct()
                .toList();
        if (minutes.size() > Condition.At.MOST) {
            field.fail("expected at most %d departures a day, but found %d; hours gives a window"
                    .formatted(Condition.At.MOST, minutes.size()));
        }
        return minutes.isEmpty() ? Optional.empty() : Optional.of(minutes);
    }

    static ArrayNode departures(Condition.At at) {
        ArrayNode times = Json.array();
        at.minutes().forEach(minute -> times.add(ScheduleWords.timeOfDay(minute)));
        return times;
    }

    private static Optional<Integer> departure(JsonField field) {
        if (field.node().isFloatingPointNumber()) {
            // 10.50 may be half past ten or ten to eleven.
            field.expected("a time of day with a colon, such as 15:30");
            return Optional.empty();
        }
        return field.parsed(TimesOfDay::parse).map(minute -> minute % (24 * 60));
    }

    public static ArrayNode hours(int mask) {
        ArrayNode hours = Json.array();
        ConditionGroup.ALWAYS.withHours(mask).hourList().forEach(hours::add);
        return hours;
    }

    public static ArrayNode days(int mask) {
        ArrayNode days = Json.array();
        ConditionGroup.ALWAYS.withDays(mask).dayList().forEach(day -> days.add(day.name()));
        return days;
    }

    private static Optional<Integer> mask(JsonField field, String expected, Function<String, Integer> bit) {
        if (field.node().isArray() && field.node().isEmpty()) {
            field.expected(expected);
        }
        return field.items().stream()
                .flatMap(item -> item.parsed(bit).stream())
                .map(index -> 1 << index)
                .reduce((a, b) -> a | b);
    }

    private static int hour(String text) {
        Matcher hour = HOUR.matcher(text.strip());
        if (!hour.matches()) {
            throw new InputException("", "expected a whole hour from 0 to 23, but found " + Suggestions.quoted(text));
        }
        return Integer.parseInt(hour.group(1));
    }
}
