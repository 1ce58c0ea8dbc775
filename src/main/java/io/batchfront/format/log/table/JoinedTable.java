package io.batchfront.format.log.table;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Tables with the same header, such as a sheet for each month, one after the other. */
record JoinedTable(List<LogTable> tables) implements LogTable {
    @Override
    public String name() {
        return tables.stream().map(LogTable::name).collect(Collectors.joining(" + "));
    }

    @Override
    public String headerPlace() {
        return "";
    }

    @Override
    public List<String> header() {
        return tables.get(0).header();
    }

    @Override
    public void read(Predicate<TableRow> rows, SkippedRows skipped) throws IOException {
        boolean[] wanted = {true};
        for (int place = 0; place < tables.size() && wanted[0]; place++) {
            int number = place + 1;
            skipped.inTable(number);
            tables.get(place)
                    .read(
                            row -> {
                                wanted[0] = rows.test(new TableRow(Lines.inTable(number, row.line()), row.cells()));
                                return wanted[0];
                            },
                            skipped);
        }
        skipped.inTable(0);
    }

    @Override
    public long heapBytes() {
        return tables.stream().mapToLong(LogTable::heapBytes).max().orElse(0);
    }
}
