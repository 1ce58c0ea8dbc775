package io.batchfront.format.log;

import io.batchfront.format.InputFile;
import io.batchfront.format.log.column.ColumnNames;
import io.batchfront.format.log.table.LogText;
import io.batchfront.format.log.table.SkippedRows;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads delimited text. The header is the first line that names the columns; it also tells the delimiter. */
final class CsvRows implements LogRows {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
    private static final int MOST_TITLE_LINES = 50;
    private static final int MOST_COLUMNS = 10_000;

    private record Dialect(int linesAbove, char delimiter, CsvHeader header) {}

    private final InputFile file;
    private final Limits limits;
    private final Dialect layout;

    CsvRows(InputFile file, ColumnNames names, Limits limits) throws IOException {
        this.file = file;
        this.limits = limits;
        layout = layout(new LogText(file, limits), names);
        layout.header().check("line " + (layout.linesAbove() + 1));
    }

    /** Without a complete header, the line that comes nearest, for the error message. */
    private static Dialect layout(LogText text, ColumnNames names) throws IOException {
        Comparator<Dialect> nearer = Comparator.comparingInt(
                        (Dialect one) -> one.header().recognised())
                .thenComparingInt(one -> one.header().width());
        Dialect best = new Dialect(0, ',', new CsvHeader(List.of(), names));
        try (BufferedReader lines = new BufferedReader(text)) {
            for (int above = 0; above < MOST_TITLE_LINES && !best.header().isComplete(); above++) {
                text.recordBegins(above + 1L);
                String line = Objects.requireNonNullElse(lines.readLine(), "");
                if (line.indexOf(0) >= 0) {
                    throw new InputException(
                            "",
                            "expected an event log in CSV or XES, but found binary data; save a workbook as CSV, and unpack a zip file");
                }
                for (char delimiter : DELIMITERS) {
                    Dialect next = new Dialect(above, delimiter, new CsvHeader(cells(line, delimiter), names));
                    best = nearer.compare(next, best) > 0 ? next : best;
                }
            }
        }
        return best;
    }

    private static List<String> cells(String line, char delimiter) throws IOException {
        CSVFormat lenient =
                format(delimiter).setTrailingData(true).setLenientEof(true).get();
        try (CSVParser parser = CSVParser.parse(line, lenient)) {
            return parser.stream()
                    .flatMap(CSVRecord::stream)
                    .limit(MOST_COLUMNS)
                    .toList();
        }
    }

    private static CSVFormat.Builder format(char delimiter) {
        return CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true);
    }

    @Override
    public void read(Consumer<LogRow> rows, SkippedRows skipped) throws IOException {
        LogText text = new LogText(file, limits);
        BufferedReader lines = new BufferedReader(text);
        int above = layout.linesAbove() + 1;
        for (int line = 1; line <= above; line++) {
            text.recordBegins(line);
            lines.readLine();
        }
        long line = above + 1L;
        try (CSVParser parser = format(layout.delimiter()).get().parse(lines)) {
            for (CSVRecord record : parser) {
                take(line, record.values(), rows, skipped);
                line = above + parser.getCurrentLineNumber() + 1;
                text.recordBegins(line);
            }
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw new InputException(
                        "line " + line,
                        "expected a quoted cell to end with a quote before the next delimiter, but found one that does not");
            }
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private void take(long line, String[] cells, Consumer<LogRow> rows, SkippedRows skipped) {
        int width = cells.length;
        while (width > 0 && cells[width - 1].isBlank()) {
            width--;
        }
        if (width > layout.header().width()) {
            skipped.add(line, "more cells than the header has columns", "");
        } else if (width > 0) {
            rows.accept(new LogRow(line, layout.header().cells(cells)));
        }
    }
}
