package io.batchfront.format.log;

import io.batchfront.simulation.ActivityInstance;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes a simulation's activity instances as a CSV event log, one row each. Closing it closes the writer. */
public final class SimulatedLogWriter implements Consumer<ActivityInstance>, Closeable {
    /** Always with milliseconds, so that a column has one format and sorts as text. */
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT);

    private final CSVPrinter printer;

    public SimulatedLogWriter(Writer out) throws IOException {
        printer = CSVFormat.RFC4180
                .builder()
                .setRecordSeparator('\n')
                .setHeader("case_id", "activity", "enable_time", "start_time", "end_time", "resource", "batch_id")
                .get()
                .print(out);
    }

    @Override
    public void accept(ActivityInstance instance) {
        try {
            printer.printRecord(
                    instance.caseId(),
                    instance.activity().name(),
                    TIME.format(instance.enabled()),
                    TIME.format(instance.started()),
                    TIME.format(instance.ended()),
                    instance.resource().name(),
                    instance.batchId());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        printer.close(true);
    }
}
