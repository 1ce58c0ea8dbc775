package io.batchfront.format.log;

import io.batchfront.discovery.log.EventLog;
import io.batchfront.format.InputFile;
import io.batchfront.format.LogWarnings;
import io.batchfront.format.log.column.CasesNamedOnce;
import io.batchfront.format.log.column.ColumnNames;
import io.batchfront.format.log.column.LogColumn;
import io.batchfront.format.log.column.LogShape;
import io.batchfront.format.log.column.RowSample;
import io.batchfront.format.log.column.TimeColumn;
import io.batchfront.format.log.event.LogAssembly;
import io.batchfront.format.log.table.FilledDownTable;
import io.batchfront.format.log.table.LogTable;
import io.batchfront.format.log.table.LogTables;
import io.batchfront.format.log.table.SkippedRows;
import io.batchfront.format.log.table.TableOptions;
import io.batchfront.format.log.table.TableRow;
import io.batchfront.format.log.time.DateOrder;
import io.batchfront.format.log.time.DateOrderEvidence;
import io.batchfront.format.log.time.LogClock;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import io.batchfront.model.Warning;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Reads an event log in any format. That takes one pass, and another if its dates or its columns are in doubt. */
public final class LogReader {
    /** @param warnings what was left out or assumed */
    public record ReadLog(EventLog log, LogReading reading, List<Warning> warnings) {}

    private interface ReadingStep<T> {
        T apply(LogReader reader) throws IOException;
    }

    private final LogOptions options;
    private final Limits limits;
    private final ColumnNames names;
    private final List<Warning> warnings;
    private final LogTable table;
    private final RowSample sample;

    private LogReader(LogTable found, LogOptions options, Limits limits, List<Warning> warnings) throws IOException {
        this.options = options;
        this.limits = limits;
        this.warnings = warnings;
        names = new ColumnNames(options.columns());

        RowSample first = RowSample.first(found);
        OptionalInt namedOnce = CasesNamedOnce.column(found, first, names);
        table = namedOnce.isPresent() ? new FilledDownTable(found, namedOnce.getAsInt()) : found;
        sample = namedOnce.isPresent() ? RowSample.first(table) : first;
        if (namedOnce.isPresent()) {
            warnings.add(LogWarnings.CASES_NAMED_ONCE.of(
                    "each case is named only once, so a row without a case is taken to belong to the one above"));
        }
    }

    public static ReadLog read(InputFile file, LogOptions options, Limits limits) {
        return reading(file, options, limits, reader -> reader.log(file.name()));
    }

    /** A look at the log's first rows, for choosing its columns. It refuses only a file in which no table can be read. */
    public static LogPreview preview(InputFile file, LogOptions options, Limits limits) {
        return reading(file, options, limits, LogReader::preview);
    }

    private static <T> T reading(InputFile file, LogOptions options, Limits limits, ReadingStep<T> step) {
        String place = file.name();
        try {
            List<Warning> warnings = new ArrayList<>();
            LogTable table = LogTables.open(
                    file,
                    new TableOptions(options.encoding(), options.sheet(), new ColumnNames(options.columns()), limits),
                    warnings::add);
            place += table.name().isEmpty() ? "" : ", " + table.name();
            return step.apply(new LogReader(table, options, limits, warnings));
        } catch (IOException | UncheckedIOException e) {
            Throwable damage = e instanceof UncheckedIOException ? Objects.requireNonNull(e.getCause()) : e;
            throw new InputException(
                    place,
                    "expected a whole file, but reading failed: "
                            + Objects.requireNonNullElse(damage.getMessage(), "it is cut short"));
        } catch (InputException e) {
            throw e.within(place);
        }
    }

    private LogPreview preview() throws IOException {

        LogShape shape = LogShape.of(table, sample, names, options.durationUnit());
        List<List<String>> rows = sample.rows().stream()
                .limit(LogPreview.ROWS)
                .map(row -> IntStream.range(0, shape.columns().size())
                        .mapToObj(row::cell)
                        .toList())
                .toList();
        warnings.addAll(shape.warnings());
        return new LogPreview(
                table.name(),
                shape.caseId() == TableRow.NO_COLUMN ? shape.columns() : LogAssembly.columnsIn(sample.rows(), shape),
                rows,
                List.copyOf(warnings),
                shape.problems(),
                options.dateOrder() == null && shape.problems().isEmpty() && isDateOrderInDoubt(shape));
    }

    private boolean isDateOrderInDoubt(LogShape shape) {
        try {
            DateOrder unused = dateOrder(shape);
            return false;
        } catch (InputException doubt) {
            return true;
        }
    }

    private ReadLog log(String file) throws IOException {

        if (sample.rows().isEmpty() && table.hasGrowingHeader()) {
            throw new InputException("", "expected at least one activity instance, but found none");
        }
        Optional<ReadLog> read = attempt(file, shape());
        return read.isPresent() ? read.get() : attempt(file, shape()).orElseThrow();
    }

    /** Empty if a column that matters showed only as the rows were read. The header is whole after that. */
    private Optional<ReadLog> attempt(String file, LogShape shape) throws IOException {
        LogAssembly assembly = assembly(shape);
        if (shape.isOutgrownBy(table, names)) {
            return Optional.empty();
        }
        EventLog log =
                assembly.build(options.keepDuplicates(), !options.columns().containsKey(LogColumn.LIFECYCLE));
        warnings.addAll(shape.warnings());
        warnings.addAll(assembly.warnings());
        return Optional.of(new ReadLog(
                log,
                new LogReading(table.name(), assembly.columns(), assembly.leftOut()),
                warnings.stream()
                        .map(warning -> warning.kind().about(file, file + ": " + warning.text()))
                        .toList()));
    }

    private LogShape shape() throws IOException {
        LogShape shape = LogShape.of(table, sample, names, options.durationUnit());
        if (!shape.problems().isEmpty()) {
            throw new InputException(shape.problems());
        }
        return shape;
    }

    private LogAssembly assembly(LogShape shape) throws IOException {
        DateOrder stated = options.dateOrder();
        return new LogAssembly(
                table,
                shape,
                new LogClock(options.timeZone(), () -> stated == null ? dateOrder(shape) : stated),
                limits);
    }

    private DateOrder dateOrder(LogShape shape) {
        List<TimeColumn> times =
                shape.steps().stream().flatMap(step -> step.times().stream()).toList();
        return DateOrderEvidence.settle(evidence -> {
            try {
                table.read(
                        row -> {
                            times.forEach(time -> evidence.accept(time.text(row), row.line()));
                            return true;
                        },
                        new SkippedRows());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
