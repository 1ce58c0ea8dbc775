package io.batchfront.format.log;

import io.batchfront.format.Suggestions;
import io.batchfront.format.log.column.ColumnNames;
import io.batchfront.format.log.column.LogColumn;
import io.batchfront.model.InputError;
import io.batchfront.model.InputException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Where the columns of a CSV log are. */
final class CsvHeader {
    private static final Pattern TIME_OF_DAY = Pattern.compile("\\d{1,2}:\\d\\d.{0,20}");

    private final List<String> names;
    private final ColumnNames known;
    private final Map<LogColumn, Integer> places = new EnumMap<>(LogColumn.class);

    /** For a column such as "Start time": the place of "Start date". */
    private final Map<LogColumn, Integer> datePlaces = new EnumMap<>(LogColumn.class);

    private final Set<LogColumn> doubled = EnumSet.noneOf(LogColumn.class);

    CsvHeader(List<String> names, ColumnNames known) {
        this.names = names;
        this.known = known;
        Map<LogColumn, Integer> ranks = new EnumMap<>(LogColumn.class);
        for (int place = 0; place < names.size(); place++) {
            ColumnNames.Match match = known.match(names.get(place));
            int best = match == null ? -1 : ranks.getOrDefault(match.column(), Integer.MAX_VALUE);
            if (match != null && match.rank() < best) {
                ranks.put(match.column(), match.rank());
                places.put(match.column(), place);
                doubled.remove(match.column());
            } else if (match != null && match.rank() == best) {
                doubled.add(match.column());
            }
        }
        List<String> folded = names.stream().map(ColumnNames::folded).toList();
        places.forEach((column, place) -> {
            int date = folded.indexOf(folded.get(place).replace("time", "date"));
            if (date >= 0 && date != place) {
                datePlaces.put(column, date);
            }
        });
    }

    int width() {
        return names.size();
    }

    int recognised() {
        return places.size();
    }

    boolean isComplete() {
        return places.keySet().containsAll(ColumnNames.REQUIRED);
    }

    void check(String place) {
        List<InputError> errors = new ArrayList<>(known.missing(place, places.keySet(), names));
        doubled.forEach(column -> errors.add(new InputError(
                place,
                "expected one " + column.key() + " column, but found two called "
                        + Suggestions.quoted(names.get(places.getOrDefault(column, 0)))
                        + "; rename one, or give the exact name with " + column.option())));
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
    }

    Map<LogColumn, String> cells(String[] row) {
        Map<LogColumn, String> cells = new EnumMap<>(LogColumn.class);
        places.forEach((column, place) -> cells.put(column, place < row.length ? row[place].strip() : ""));
        datePlaces.forEach((column, place) -> cells.computeIfPresent(
                column,
                (same, time) -> place < row.length && TIME_OF_DAY.matcher(time).matches()
                        ? row[place].strip() + " " + time
                        : time));
        return cells;
    }
}
