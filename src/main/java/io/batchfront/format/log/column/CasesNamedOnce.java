package io.batchfront.format.log.column;

import io.batchfront.format.log.table.LogTable;
import io.batchfront.format.log.table.TableRow;
import java.util.List;
import java.util.OptionalInt;

/** Recognises a log that names each case on its first row only. */
public final class CasesNamedOnce {
    /** Fewer rows without a case are more likely slips, in a log with one row for each case. */
    private static final double ENOUGH_UNNAMED = 0.3;

    private CasesNamedOnce() {}

    /** The place of the case column; empty for any other log. */
    public static OptionalInt column(LogTable table, RowSample sample, ColumnNames names) {
        int place = new ColumnChoice(table, sample, names).takeNamedOrLikely(LogColumn.CASE);
        List<TableRow> rows = sample.rows();
        long unnamed = rows.stream().filter(row -> row.cell(place).isEmpty()).count();
        boolean once = !rows.isEmpty()
                && !rows.get(0).cell(place).isEmpty()
                && unnamed >= ENOUGH_UNNAMED * rows.size()
                && sample.repeatedCases(place).isEmpty();
        return once ? OptionalInt.of(place) : OptionalInt.empty();
    }
}
