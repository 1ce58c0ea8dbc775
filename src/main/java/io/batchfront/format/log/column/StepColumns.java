package io.batchfront.format.log.column;

import java.util.List;
import java.util.stream.Stream;

/**
 * Where a row tells of a step. A place is {@link TableRow#NO_COLUMN} if the log has no such column.
 *
 * @param name the activity, in a log with a column per step; otherwise empty
 */
public record StepColumns(
        String name,
        int activity,
        int resource,
        int lifecycle,
        TimeColumn enabled,
        TimeColumn start,
        TimeColumn end,
        DurationColumn duration) {
    public List<TimeColumn> times() {
        return Stream.of(start, end, enabled).filter(TimeColumn::exists).toList();
    }
}
