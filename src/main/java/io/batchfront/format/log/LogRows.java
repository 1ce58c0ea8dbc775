package io.batchfront.format.log;

import io.batchfront.format.log.column.LogColumn;
import io.batchfront.format.log.table.SkippedRows;
import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;

/** The rows of a CSV log or the events of an XES log, as text. They can be read more than once, and are never held. */
public interface LogRows {
    /** One row, with the cells that matter. */
    record LogRow(long line, Map<LogColumn, String> cells) {
        /** Empty if the row has no such cell. */
        public String cell(LogColumn column) {
            return cells.getOrDefault(column, "");
        }
    }

    /** Rows that have the wrong shape go to {@code skipped}. */
    void read(Consumer<LogRow> rows, SkippedRows skipped) throws IOException;
}
