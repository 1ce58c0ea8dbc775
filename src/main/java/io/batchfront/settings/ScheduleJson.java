package io.batchfront.settings;

import com.fasterxml.jackson.databind.node.ArrayNode;
import io.batchfront.format.Suggestions;
import io.batchfront.format.Weekdays;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonField;
import io.batchfront.model.InputException;
import io.batchfront.policy.ConditionGroup;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lists of hours and of weekdays, to and from the bit masks of {@link ConditionGroup}. */
final class ScheduleJson {

    private static final Pattern HOUR = Pattern.compile("([01]?\\d|2[0-3])(?::00(?::00)?|\\.0+)?");

    private ScheduleJson() {}

    static Optional<Integer> readHours(JsonField field) {
        return mask(field, "at least one hour", ScheduleJson::hour);
    }

    static Optional<Integer> readDays(JsonField field) {
        return mask(field, "at least one day", text -> Weekdays.parse(text).ordinal());
    }

    static ArrayNode hours(int mask) {
        ArrayNode hours = Json.array();
        ConditionGroup.ALWAYS.withHours(mask).hourList().forEach(hours::add);
        return hours;
    }

    static ArrayNode days(int mask) {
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
