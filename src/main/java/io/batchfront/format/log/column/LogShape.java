package io.batchfront.format.log.column;

import io.batchfront.format.log.table.LogTable;
import io.batchfront.format.log.table.SkippedRows;
import io.batchfront.format.log.table.TableRow;
import io.batchfront.format.log.time.DurationUnit;
import io.batchfront.model.InputError;
import io.batchfront.model.Warning;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a table's rows become steps of cases.
 *
 * @param steps one if each row is a step, or one for each step that has columns of its own
 * @param columns one for each column of the header
 * @param problems why the log cannot be read so; their places do not name the file
 */
public record LogShape(
        int caseId,
        List<StepColumns> steps,
        List<ColumnUse> columns,
        List<Warning> warnings,
        List<InputError> problems) {
    /** Fewer cases with several rows say too little about what stays the same within a case. */
    private static final int ENOUGH_CASES = 10;

    /** Mostly the first rows settle it. Where they leave a doubt, the rest of the table is read for whole cases. */
    public static LogShape of(LogTable table, RowSample first, ColumnNames names, @Nullable DurationUnit unit)
            throws IOException {
        ColumnChoice choice = new ColumnChoice(table, first, names);
        LogShape shape = new ShapeFinder(choice, unit).find();
        if (!first.partial()) {
            return shape;
        }
        if (table.hasGrowingHeader() && !shape.problems.isEmpty()) {
            table.read(row -> true, new SkippedRows());
            return new ShapeFinder(new ColumnChoice(table, first, names), unit).find();
        }
        boolean doubtful =
                choice.hasDoubts() || first.repeatedCases(shape.caseId).size() < ENOUGH_CASES;
        return doubtful && shape.caseId != TableRow.NO_COLUMN
                ? new ShapeFinder(new ColumnChoice(table, first.wholeCases(table, shape.caseId), names), unit).find()
                : shape;
    }

    public boolean hasColumnPerStep() {
        return steps.size() > 1;
    }

    /** Whether the table has since shown a column whose name has a meaning. */
    public boolean isOutgrownBy(LogTable table, ColumnNames names) {
        return table.header().stream().skip(columns.size()).anyMatch(names::knows);
    }
}
