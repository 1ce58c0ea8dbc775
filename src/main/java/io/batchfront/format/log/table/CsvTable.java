package io.batchfront.format.log.table;

import io.batchfront.model.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads delimited text. The header is the first line that names the columns; it also tells the delimiter. */
final class CsvTable implements LogTable {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
    private static final int MOST_COLUMNS = 10_000;

    private record Dialect(int headerLine, char delimiter, List<String> header, int score) {}

    private final String name;
    private final LogBytes bytes;
    private final TableOptions options;
    private final Dialect dialect;

    CsvTable(String name, LogBytes bytes, TableOptions options) throws IOException {
        this.name = name;
        this.bytes = bytes;
        this.options = options;
        dialect = dialect(new LogText(bytes, options), options.judge());
    }

    /** Without a complete header, the line that is most like one. */
    private static Dialect dialect(LogText text, HeaderJudge judge) throws IOException {
        Dialect best = new Dialect(1, ',', List.of(), Integer.MIN_VALUE);
        try (BufferedReader lines = new BufferedReader(text)) {
            for (int number = 1; number <= HeaderJudge.MOST_LINES && !judge.isComplete(best.header()); number++) {
                text.recordBegins(number);
                String line = lines.readLine();
                if (line == null) {
                    break;
                }
                if (line.indexOf(0) >= 0 && best.header().stream().noneMatch(judge::knows)) {
                    throw new InputException(
                            "", "expected an event log in " + LogTables.FORMATS + ", but found other binary data");
                }
                for (char delimiter : DELIMITERS) {
                    if (delimiter == ',' || line.indexOf(delimiter) >= 0) {
                        List<String> cells = cells(line, delimiter);
                        Dialect next = new Dialect(number, delimiter, cells, judge.score(cells));
                        best = next.score() > best.score() ? next : best;
                    }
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
    public String name() {
        return name;
    }

    @Override
    public String headerPlace() {
        return Lines.place(dialect.headerLine());
    }

    @Override
    public List<String> header() {
        return dialect.header();
    }

    @Override
    public void read(Predicate<TableRow> rows, SkippedRows skipped) throws IOException {
        LogText text = new LogText(bytes, options);
        BufferedReader lines = new BufferedReader(text);
        int above = dialect.headerLine();
        for (int line = 1; line <= above; line++) {
            text.recordBegins(line);
            lines.readLine();
        }
        long line = above + 1L;
        try (CSVParser parser = format(dialect.delimiter()).get().parse(lines)) {
            for (CSVRecord record : parser) {
                TableRow row = new TableRow(line, record.values());
                int width = row.width();
                if (width > dialect.header().size()) {
                    skipped.add(line, "more cells than the header has columns", "");
                } else if (width > 0 && !rows.test(row)) {
                    return;
                }
                line = above + parser.getCurrentLineNumber() + 1;
                text.recordBegins(line);
            }
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw new InputException(
                        Lines.place(line),
                        "expected a quoted cell to end with a quote before the next delimiter, but found one that does not");
            }
            throw Objects.requireNonNull(e.getCause());
        }
    }
}
