package io.batchfront.format.log.column;

import io.batchfront.format.log.table.TableRow;
import io.batchfront.format.log.time.ClockTimes;
import io.batchfront.format.log.time.LogClock;

/**
 * Where a row has one of its times.
 *
 * @param datePlace the column with the date, if the other has only times of day
 */
public record TimeColumn(int place, int datePlace, ClockTimes.Notation notation) {
    public static final TimeColumn NONE = at(TableRow.NO_COLUMN);

    static TimeColumn at(int place) {
        return new TimeColumn(place, TableRow.NO_COLUMN, ClockTimes.Notation.CLOCK);
    }

    public boolean exists() {
        return place != TableRow.NO_COLUMN;
    }

    public String text(TableRow row) {
        String time = row.cell(place);
        String clock = datePlace == TableRow.NO_COLUMN ? null : ClockTimes.read(time, notation);
        if (clock == null) {
            return time;
        }
        String date = row.cell(datePlace);
        return LogClock.isBlank(date) ? "" : ClockTimes.onDate(date, clock);
    }

    /** Whether this time of day takes its date from the same column as the other. */
    public boolean sharesDateWith(TimeColumn other) {
        return datePlace != TableRow.NO_COLUMN && other.uses(datePlace);
    }

    boolean uses(int column) {
        return column == place || column == datePlace;
    }
}
