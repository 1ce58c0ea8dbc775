package io.batchfront.format.log.column;

import io.batchfront.format.Suggestions;
import io.batchfront.format.log.table.TableRow;
import io.batchfront.format.log.time.DurationUnit;
import io.batchfront.format.log.time.LogClock;
import io.batchfront.format.log.time.LoggedDurations;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Where a row says how long its step took, and how it says so. */
public record DurationColumn(int place, LoggedDurations reader) {
    static final String UNIT_ADVICE = "say it with --duration-unit (discovery.durationUnit in the settings)";
    static final DurationColumn NONE = new DurationColumn(TableRow.NO_COLUMN, new LoggedDurations(null, false, false));

    /** @param stated goes before a unit in the column's name */
    static DurationColumn of(SampledColumn column, @Nullable DurationUnit stated) {
        String folded = ColumnNames.folded(column.name());
        DurationUnit unit = stated != null
                ? stated
                : HeaderWords.of(column.name()).stream()
                        .flatMap(word -> DurationUnit.named(word).stream())
                        .findFirst()
                        .orElse(null);
        return new DurationColumn(
                column.place(),
                LoggedDurations.of(unit, column.values(), folded.endsWith("mmss") && !folded.endsWith("hmmss")));
    }

    boolean lacksUnit(SampledColumn column) {
        return reader.unit() == null && LoggedDurations.isNumber(column.sample());
    }

    static String askForUnit(SampledColumn column) {
        return "expected a unit for the durations in " + column.quoted() + ", such as "
                + Suggestions.quoted(column.sample()) + ", but found none in its name; " + UNIT_ADVICE;
    }

    public boolean exists() {
        return place != TableRow.NO_COLUMN;
    }

    /** Null if the row has none, or one that cannot be read. */
    public @Nullable Duration read(TableRow row) {
        return LogClock.isBlank(row.cell(place)) ? null : reader.read(row.cell(place));
    }
}
