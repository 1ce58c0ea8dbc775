package io.batchfront.format.log.column;

import io.batchfront.format.log.table.LogTable;
import io.batchfront.format.log.table.SkippedRows;
import io.batchfront.format.log.table.TableRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The rows from which the meaning of a log's columns is told.
 *
 * @param partial whether the table has more
 */
public record RowSample(List<TableRow> rows, boolean partial) {
    private static final int FIRST_ROWS = 1000;
    private static final int WHOLE_CASES = 200;
    private static final int MOST_ROWS = 20_000;
    private static final long MOST_BYTES = 8L << 20;
    private static final int BYTES_PER_CELL = 40;

    public static RowSample first(LogTable table) throws IOException {
        return of(table, FIRST_ROWS, row -> true);
    }

    /** All rows of the first cases, wherever they are. This reads the whole table. */
    RowSample wholeCases(LogTable table, int casePlace) throws IOException {
        Set<String> cases = rows.stream()
                .map(row -> row.cell(casePlace))
                .distinct()
                .limit(WHOLE_CASES)
                .collect(Collectors.toSet());
        return of(table, MOST_ROWS, row -> cases.contains(row.cell(casePlace)));
    }

    private static RowSample of(LogTable table, int most, Predicate<TableRow> wanted) throws IOException {
        List<TableRow> rows = new ArrayList<>();
        long[] bytes = {0};
        table.read(
                row -> {
                    if (wanted.test(row)) {
                        rows.add(row);
                        for (String cell : row.cells()) {
                            bytes[0] += BYTES_PER_CELL + cell.length();
                        }
                    }
                    return rows.size() < most && bytes[0] < MOST_BYTES;
                },
                new SkippedRows());
        return new RowSample(rows, rows.size() >= most || bytes[0] >= MOST_BYTES);
    }

    /** The rows of each case that has several. */
    List<List<TableRow>> repeatedCases(int casePlace) {
        Map<String, List<TableRow>> cases = new LinkedHashMap<>();
        rows.forEach(row -> cases.computeIfAbsent(row.cell(casePlace), id -> new ArrayList<>())
                .add(row));
        cases.remove("");
        return cases.values().stream().filter(some -> some.size() > 1).toList();
    }
}
