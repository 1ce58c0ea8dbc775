package io.batchfront.format.log;

import io.batchfront.format.log.column.ColumnUse;
import java.util.List;

/**
 * How a log was read.
 *
 * @param table the sheet, or the file within a zip file; empty if the file has no such parts
 * @param leftOut a phrase for each cause, such as "2 rows with no activity (lines 4, 9)"
 */
public record LogReading(String table, List<ColumnUse> columns, List<String> leftOut) {}
