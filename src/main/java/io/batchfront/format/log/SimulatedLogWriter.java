package io.batchfront.format.log;

import io.batchfront.simulation.ActivityInstance;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/**
 * Writes a simulation's activity instances as a CSV event log, one row each. Closing it closes the writer.
 *
 * <p>Some readers expect one format per column, so all times have milliseconds, unless none in the first rows has any.
 */
public final class SimulatedLogWriter implements Consumer<ActivityInstance>, Closeable {
    private static final DateTimeFormatter MILLISECONDS =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT);
    private static final int FIRST_ROWS = 1000;

    private final CSVPrinter printer;
    private final List<ActivityInstance> held = new ArrayList<>();
    private @Nullable DateTimeFormatter format;

    public SimulatedLogWriter(Writer out) throws IOException {
        this(out, List.of());
    }

    /** @param attributes the headings of the columns that follow the usual ones */
    public SimulatedLogWriter(Writer out, List<String> attributes) throws IOException {
        printer = CSVFormat.RFC4180.builder().setRecordSeparator('\n').get().print(out);
        printer.printRecord(Stream.concat(
                Stream.of("case_id", "activity", "enable_time", "start_time", "end_time", "resource", "batch_id"),
                attributes.stream()));
    }

    @Override
    public void accept(ActivityInstance instance) {
        held.add(instance);
        try {
            if (held.size() == FIRST_ROWS) {
                flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        try (printer) {
            flush();
        }
    }

    private void flush() throws IOException {
        if (format == null) {
            boolean fractions = held.stream()
                    .flatMap(row -> Stream.of(row.enabled(), row.started(), row.ended()))
                    .anyMatch(time -> time.getNano() != 0);
            format = fractions ? MILLISECONDS : DateTimeFormatter.ISO_OFFSET_DATE_TIME;
        }
        for (ActivityInstance row : held) {
            printer.printRecord(Stream.concat(
                    Stream.of(
                            row.caseId(),
                            row.activity().name(),
                            format.format(row.enabled()),
                            format.format(row.started()),
                            format.format(row.ended()),
                            row.resource().name(),
                            row.batchId()),
                    row.attributes().stream()));
        }
        held.clear();
    }
}
