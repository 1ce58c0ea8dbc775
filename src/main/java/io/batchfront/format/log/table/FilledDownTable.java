package io.batchfront.format.log.table;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/** A table whose empty cells in one column repeat the value above, as merged cells and grouped reports leave them. */
public record FilledDownTable(LogTable table, int place) implements LogTable {
    @Override
    public String name() {
        return table.name();
    }

    @Override
    public String headerPlace() {
        return table.headerPlace();
    }

    @Override
    public List<String> header() {
        return table.header();
    }

    @Override
    public void read(Predicate<TableRow> rows, SkippedRows skipped) throws IOException {
        String[] above = {""};
        table.read(
                row -> {
                    above[0] = row.cell(place).isEmpty() ? above[0] : row.cell(place);
                    return rows.test(row.with(place, above[0]));
                },
                skipped);
    }

    @Override
    public long heapBytes() {
        return table.heapBytes();
    }
}
