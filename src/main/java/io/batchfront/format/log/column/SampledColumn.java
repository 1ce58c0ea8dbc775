package io.batchfront.format.log.column;

import io.batchfront.format.Suggestions;
import io.batchfront.format.log.time.ClockTimes;
import io.batchfront.format.log.time.LogClock;
import io.batchfront.format.log.time.Timestamp;
import java.time.LocalTime;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column's name, and what its first values look like.
 *
 * @param match null if its name says nothing
 * @param values those that are not blank
 * @param hasTimes whether any value can be read as a date, if only as a count of days or seconds
 */
record SampledColumn(
        int place,
        String name,
        ColumnNames.@Nullable Match match,
        List<String> values,
        Content content,
        boolean hasTimes) {
    private static final int LOOKED_AT = 40;
    private static final Pattern COMPACT_DATE = Pattern.compile("(19|20)\\d{6}(\\d{6})?");
    private static final Pattern SPREADSHEET_TIME = Pattern.compile("[34]\\d{4}[.,]\\d{3,}");

    enum Content {
        EMPTY,
        DATE_AND_TIME,
        DATE,
        TIME_OF_DAY,
        OTHER
    }

    static SampledColumn of(int place, String name, ColumnNames.@Nullable Match match, RowSample sample) {
        List<String> values = sample.rows().stream()
                .map(row -> row.cell(place))
                .filter(cell -> !LogClock.isBlank(cell))
                .toList();
        Map<Content, Integer> counts = new EnumMap<>(Content.class);
        boolean hasTimes = false;
        int seen = 0;
        for (int at = 0; at < values.size(); at += 1 + values.size() / LOOKED_AT) {
            String value = values.get(at);
            Timestamp time = Timestamp.parseInAnyOrder(value);
            Content content = content(value, time);
            if (content != Content.EMPTY) {
                counts.merge(content, 1, Integer::sum);
                seen++;
            }
            hasTimes |= time != null || (content == Content.DATE_AND_TIME);
        }
        return new SampledColumn(place, name, match, values, commonest(counts, seen), hasTimes);
    }

    /** Other numbers than these are more often ids or amounts than times. */
    private static Content content(String value, @Nullable Timestamp time) {
        if (time == null) {
            if (ClockTimes.read(value, ClockTimes.Notation.CLOCK) != null) {
                return Content.TIME_OF_DAY;
            }
            return LogClock.needsZone(value)
                    ? Content.DATE_AND_TIME
                    : Timestamp.isPlaceholder(value) ? Content.EMPTY : Content.OTHER;
        }
        if (value.matches("[\\d]+([.,]\\d+)?")
                && !COMPACT_DATE.matcher(value).matches()
                && !SPREADSHEET_TIME.matcher(value).matches()) {
            return Content.OTHER;
        }
        return time.local().toLocalTime().equals(LocalTime.MIDNIGHT) ? Content.DATE : Content.DATE_AND_TIME;
    }

    private static Content commonest(Map<Content, Integer> counts, int all) {
        if (all == 0) {
            return Content.EMPTY;
        }
        if (2 * (counts.getOrDefault(Content.DATE, 0) + counts.getOrDefault(Content.DATE_AND_TIME, 0)) > all) {
            return counts.containsKey(Content.DATE_AND_TIME) ? Content.DATE_AND_TIME : Content.DATE;
        }
        return 2 * counts.getOrDefault(Content.TIME_OF_DAY, 0) >= all ? Content.TIME_OF_DAY : Content.OTHER;
    }

    String sample() {
        return values.isEmpty() ? "" : values.get(0);
    }

    boolean isCalled(LogColumn column) {
        return match != null && match.column() == column;
    }

    int rank() {
        return match == null ? Integer.MAX_VALUE : match.rank();
    }

    boolean mayHoldDurations() {
        return HeaderWords.saysDuration(name) && !holdsDates() && !HeaderWords.has(name, HeaderWords.NO_WORK);
    }

    boolean holdsDates() {
        return content == Content.DATE || content == Content.DATE_AND_TIME;
    }

    /** How its times of day are written; null if it holds none. Numbers count only where that is expected. */
    ClockTimes.@Nullable Notation notation(boolean expected) {
        if (content == Content.TIME_OF_DAY) {
            return ClockTimes.Notation.CLOCK;
        }
        if (!expected || content != Content.OTHER) {
            return null;
        }
        return Stream.of(ClockTimes.Notation.SHARE_OF_DAY, ClockTimes.Notation.DIGITS)
                .filter(notation -> values.stream()
                        .allMatch(value -> value.equals("0") || ClockTimes.read(value, notation) != null))
                .findFirst()
                .orElse(null);
    }

    Map<String, Long> counts() {
        return values.stream().collect(Collectors.groupingBy(value -> value, Collectors.counting()));
    }

    String quoted() {
        return Suggestions.quoted(name);
    }
}
