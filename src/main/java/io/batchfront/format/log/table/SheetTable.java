package io.batchfront.format.log.table;

import io.batchfront.format.SizeLimit;
import io.batchfront.model.InputException;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** One sheet of an Excel workbook. The header is the first row that names the columns. */
final class SheetTable implements LogTable {
    private static final String FORMAT = "workbook";

    /** A string takes this many times its bytes in the file, if it is short. */
    private static final int HEAP_PER_BYTE = 3;

    private final String name;
    private final Sheet sheet;
    private final SheetCells cells;
    private final long heapBytes;
    private long headerLine = 1;
    private List<String> header = List.of();

    private SheetTable(String name, Sheet sheet, SheetCells cells, long heapBytes, HeaderJudge judge) {
        this.heapBytes = heapBytes;
        this.name = name;
        this.sheet = sheet;
        this.cells = cells;
        List<TableRow> top = new ArrayList<>();
        readAll(row -> top.add(row) && top.size() < HeaderJudge.MOST_LINES && !judge.isComplete(List.of(row.cells())));
        int best = Integer.MIN_VALUE;
        for (TableRow row : top) {
            List<String> names = List.of(row.cells()).subList(0, row.width());
            int score = judge.score(names);
            if (score > best) {
                best = score;
                header = names;
                headerLine = row.line();
            }
        }
    }

    static boolean isWorkbook(ZipArchive zip) {
        return zip.names().contains("[Content_Types].xml")
                && zip.names().stream().anyMatch(part -> part.matches("xl/workbook\\d*\\.xml"));
    }

    /** Hidden sheets count only if the user names one, or all are hidden. */
    static List<LogTable> sheets(String file, byte[] content, ZipArchive zip, TableOptions options) {
        // The library copies the file.
        long heapBytes = 2L * content.length + sharedBytes(zip);
        SizeLimit.checkFits(heapBytes);
        ReadableWorkbook workbook = LibraryCall.reading(
                FORMAT,
                () -> new ReadableWorkbook(
                        new ByteArrayInputStream(IsoDateCells.asText(content, zip)), new ReadingOptions(true, true)));
        SheetCells cells = new SheetCells(workbook.isDate1904());
        List<Sheet> visible = workbook.getSheets()
                .filter(one -> one.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        return (options.sheet() != null || visible.isEmpty() ? workbook.getSheets() : visible.stream())
                .<LogTable>map(one -> new SheetTable(
                        file.isEmpty() ? one.getName() : file + "/" + one.getName(),
                        one,
                        cells,
                        heapBytes,
                        options.judge()))
                .toList();
    }

    /** The library streams a sheet's rows, but holds each cell whole, and the texts and styles that sheets share. */
    private static long sharedBytes(ZipArchive zip) {
        long held = 0;
        for (String part : zip.names()) {
            if (part.endsWith(".xml") && zip.longestText(part) > LogText.LONGEST_RECORD) {
                throw new InputException(
                        part, "expected cells of at most " + LogText.LONGEST_RECORD + " characters, but found more");
            }
            held += part.matches("(?i)xl/[^/]*\\.xml") ? zip.size(part) : 0;
        }
        return HEAP_PER_BYTE * held;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String headerPlace() {
        return Lines.place(headerLine);
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public long heapBytes() {
        return heapBytes;
    }

    /** Cells to the right of the header are notes beside the table, since no stray delimiter can have put them there. */
    @Override
    public void read(Predicate<TableRow> rows, SkippedRows skipped) {
        readAll(whole -> {
            TableRow row = whole.cells().length > header.size()
                    ? new TableRow(whole.line(), Arrays.copyOf(whole.cells(), header.size()))
                    : whole;
            return row.line() <= headerLine || row.width() == 0 || rows.test(row);
        });
    }

    private void readAll(Predicate<TableRow> rows) {
        try (Stream<Row> stream = LibraryCall.reading(FORMAT, sheet::openStream)) {
            Iterator<Row> iterator = stream.iterator();
            long line = 0;
            while (LibraryCall.reading(FORMAT, iterator::hasNext)) {
                Row next = iterator.next();
                line = Math.max(line + 1, next.getRowNum());
                TableRow row = new TableRow(line, cells.texts(next));
                if (row.width() > 0 && !rows.test(row)) {
                    return;
                }
            }
        }
    }
}
