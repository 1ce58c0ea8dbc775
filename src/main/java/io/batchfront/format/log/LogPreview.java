package io.batchfront.format.log;

import io.batchfront.format.log.column.ColumnUse;
import io.batchfront.model.InputError;
import io.batchfront.model.Warning;
import java.util.List;

/**
 * A log's columns with what each would be taken for, and its first rows. Attributes are judged by the first rows alone.
 *
 * @param table the sheet, or the file within a zip file; empty if the file has no such parts
 * @param rows each with a cell for every column
 * @param problems what the options must settle before the log can be read
 * @param dateOrderInDoubt whether the options must also settle the order of day and month
 */
public record LogPreview(
        String table,
        List<ColumnUse> columns,
        List<List<String>> rows,
        List<Warning> warnings,
        List<InputError> problems,
        boolean dateOrderInDoubt) {
    static final int ROWS = 10;
}
