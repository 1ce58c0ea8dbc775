package io.batchfront.format.log.table;

import io.batchfront.format.BinaryFormat;
import io.batchfront.format.FileKind;
import io.batchfront.format.InputFile;
import io.batchfront.format.LogWarnings;
import io.batchfront.format.Suggestions;
import io.batchfront.model.InputException;
import io.batchfront.model.Warning;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the table that holds the log in a file of any format. */
public final class LogTables {
    static final String FORMATS = "CSV, XES, Excel's .xlsx or Parquet";

    private static final int HEAD_BYTES = 4096;
    private static final int MOST_FILES = 200;
    private static final String OPTION = "--sheet (discovery.sheet in the settings)";
    private static final Pattern LOG_NAME =
            Pattern.compile("(?i)(\\.(csv|tsv|txt|xes|xml|xls[xm]?|parquet|parq|pq)|(^|/)[^./]+)(\\.gz(ip)?)?$");

    /** What macOS and Office leave beside a file. */
    private static final Pattern LITTER = Pattern.compile("(^|/)(__MACOSX/|\\.[^./]|~\\$)");

    private final TableOptions options;
    private final Consumer<Warning> warnings;

    private LogTables(TableOptions options, Consumer<Warning> warnings) {
        this.options = options;
        this.warnings = warnings;
    }

    /** Errors and warnings do not name the file. */
    public static LogTable open(InputFile file, TableOptions options, Consumer<Warning> warnings) throws IOException {
        LogBytes bytes = () -> file.open(options.sizeLimit());
        // A file that is too large or damaged says so, before its kind is doubted.
        bytes.head(1);
        if (file.kind() != FileKind.EVENT_LOG) {
            throw new InputException(
                    "",
                    "expected an event log in " + FORMATS + ", but found "
                            + file.kind().description());
        }
        boolean gzipped = BinaryFormat.of(file.content()).orElse(null) == BinaryFormat.GZIP;
        LogTables finder = new LogTables(options, warnings);
        return finder.choose(finder.tables("", bytes, gzipped ? null : file.content()));
    }

    /** @param held the same bytes, if they are in memory already */
    private List<LogTable> tables(String name, LogBytes bytes, byte @Nullable [] held) throws IOException {
        BinaryFormat format =
                BinaryFormat.of(bytes.head(BinaryFormat.HEAD_BYTES)).orElse(null);
        if (format == null) {
            return List.of(isXml(bytes) ? new XesTable(name, bytes, options) : new CsvTable(name, bytes, options));
        }
        return switch (format) {
            case ZIP -> inZip(name, whole(bytes, held));
            case PARQUET -> List.of(new ParquetTable(name, whole(bytes, held), options));
            case GZIP ->
                throw new InputException("", "expected a file that is gzipped once, but found it gzipped twice");
            case OLD_WORKBOOK ->
                throw new InputException(
                        "",
                        "expected a workbook in Excel's .xlsx, but found the older .xls or one with a password; save it as .xlsx without a password, or as CSV");
        };
    }

    private byte[] whole(LogBytes bytes, byte @Nullable [] held) throws IOException {
        if (held != null) {
            return held;
        }
        try (InputStream in = bytes.open()) {
            return options.sizeLimit().readAll(in);
        }
    }

    private boolean isXml(LogBytes bytes) throws IOException {
        try (Reader text = new LogText(bytes, options)) {
            int first = text.read();
            while (Character.isWhitespace(first)) {
                first = text.read();
            }
            return first == '<';
        }
    }

    private List<LogTable> inZip(String name, byte[] content) throws IOException {
        ZipArchive zip = new ZipArchive(content, options.sizeLimit());
        if (SheetTable.isWorkbook(zip)) {
            return SheetTable.sheets(name, content, zip, options);
        }
        if (zip.names().contains("[Content_Types].xml")
                || zip.names().containsAll(List.of("mimetype", "content.xml"))) {
            throw new InputException(
                    "",
                    "expected a workbook in Excel's .xlsx, but found another kind of office document; save it as .xlsx or as CSV");
        }
        if (!name.isEmpty()) {
            throw new InputException(
                    "", "expected an event log, but found a zip file within a zip file; unpack it first");
        }
        List<LogTable> tables = new ArrayList<>();
        for (String file : logsIn(zip)) {
            try {
                tables.addAll(tables(file, zip.bytes(file), null));
            } catch (InputException e) {
                throw e.within(file);
            }
        }
        return tables;
    }

    /** Files that are named like logs or have no extension, or else all that could be one. */
    private List<String> logsIn(ZipArchive zip) throws IOException {
        List<String> files =
                zip.names().stream().filter(LITTER.asPredicate().negate()).toList();
        List<String> named = files.stream()
                .filter(file -> isAskedFor(file) || LOG_NAME.matcher(file).find())
                .toList();
        List<String> logs = new ArrayList<>();
        for (String file : named.isEmpty() ? files : named) {
            if (new InputFile(file, zip.bytes(file).head(HEAD_BYTES)).kind() == FileKind.EVENT_LOG) {
                logs.add(file);
            }
        }
        List<String> askedFor = logs.stream().filter(this::isAskedFor).toList();
        if (logs.isEmpty()) {
            throw new InputException(
                    "",
                    "expected a zip file with an event log in " + FORMATS + ", but found "
                            + (files.isEmpty() ? "no file in it" : "only " + quoted(files)));
        }
        if (askedFor.isEmpty() && logs.size() > MOST_FILES) {
            throw new InputException(
                    "",
                    "expected at most " + MOST_FILES + " logs in a zip file, but found " + logs.size()
                            + "; name one with " + OPTION);
        }
        return askedFor.isEmpty() ? logs : askedFor;
    }

    /** By the whole name, or by any part between slashes. */
    private boolean isAskedFor(String name) {
        String sheet = options.sheet();
        return sheet != null
                && ("/" + name.strip() + "/")
                        .toLowerCase(Locale.ROOT)
                        .contains("/" + sheet.strip().toLowerCase(Locale.ROOT) + "/");
    }

    /** The table whose header is most like a log's, with all others that have the same one. */
    private LogTable choose(List<LogTable> all) {
        if (all.isEmpty()) {
            throw new InputException("", "expected a workbook with a sheet, but found none");
        }
        String sheet = options.sheet();
        List<LogTable> tables = all.stream()
                .filter(table -> sheet == null || table.name().isEmpty() || isAskedFor(table.name()))
                .toList();
        if (sheet != null && tables.isEmpty()) {
            throw new InputException(
                    "",
                    "expected the sheet or file " + Suggestions.quoted(sheet) + ", but found " + quoted(names(all))
                            + Suggestions.hint(sheet, names(all)));
        }
        if (tables.size() == 1) {
            return tables.get(0);
        }
        HeaderJudge judge = options.judge();
        LogTable best = Collections.max(tables, Comparator.comparingInt(table -> judge.score(table.header())));
        List<LogTable> alike = best.hasGrowingHeader()
                ? List.of(best)
                : tables.stream()
                        .filter(table -> table.header().equals(best.header()))
                        .toList();
        List<LogTable> unread = tables.stream()
                .filter(table -> !alike.contains(table)
                        && (judge.isComplete(table.header()) || !judge.isComplete(best.header())))
                .toList();
        if (!unread.isEmpty()) {
            warnings.accept(LogWarnings.UNREAD_TABLES.of("read " + quoted(names(alike)) + " and not "
                    + quoted(names(unread)) + "; choose another with " + OPTION));
        }
        if (alike.size() == 1) {
            return best;
        }
        warnings.accept(LogWarnings.JOINED_TABLES.of("read " + quoted(names(alike))
                + " as one log, since they have the same columns; choose one with " + OPTION));
        return new JoinedTable(alike);
    }

    private static List<String> names(List<LogTable> tables) {
        return tables.stream().map(LogTable::name).toList();
    }

    private static String quoted(List<String> names) {
        return Warning.few(names.stream().map(Suggestions::quoted).toList());
    }
}
