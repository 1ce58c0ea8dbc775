package io.batchfront.format.log;

import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.LogBuilder;
import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.format.FileKind;
import io.batchfront.format.InputFile;
import io.batchfront.format.LogWarnings;
import io.batchfront.format.Suggestions;
import io.batchfront.format.log.column.ColumnNames;
import io.batchfront.format.log.column.LogColumn;
import io.batchfront.format.log.event.EventCollector;
import io.batchfront.format.log.event.HeapBudget;
import io.batchfront.format.log.event.Lifecycles;
import io.batchfront.format.log.event.LogCleaner;
import io.batchfront.format.log.event.LogEvent;
import io.batchfront.format.log.event.SuspectNames;
import io.batchfront.format.log.table.LogText;
import io.batchfront.format.log.table.SkippedRows;
import io.batchfront.format.log.time.LogClock;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import io.batchfront.model.Warning;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Reads an event log in CSV or XES, plain or gzipped, in one pass or, to settle its dates, two. */
public final class LogReader {
    /** @param warnings what was left out or assumed */
    public record ReadLog(EventLog log, List<Warning> warnings) {}

    private final SkippedRows skipped = new SkippedRows();
    private final List<Warning> warnings = new ArrayList<>();

    private LogReader() {}

    public static ReadLog read(InputFile file, LogOptions options, Limits limits) {
        try {
            LogReader reader = new LogReader();
            EventLog log = reader.log(rows(file, options, limits), options, limits);
            return new ReadLog(
                    log,
                    reader.warnings.stream()
                            .map(warning -> warning.kind().about(file.name(), file.name() + ": " + warning.text()))
                            .toList());
        } catch (IOException | UncheckedIOException e) {
            Throwable damage = e instanceof UncheckedIOException ? Objects.requireNonNull(e.getCause()) : e;
            throw new InputException(file.name(), "expected a whole file, but reading failed: " + damage.getMessage());
        } catch (InputException e) {
            throw e.within(file.name());
        }
    }

    private static LogRows rows(InputFile file, LogOptions options, Limits limits) throws IOException {
        try (Reader text = new LogText(file, limits)) {
            int first = text.read();
            while (Character.isWhitespace(first)) {
                first = text.read();
            }
            if (file.kind() != FileKind.EVENT_LOG) {
                throw new InputException(
                        "",
                        "expected an event log in CSV or XES, but found "
                                + file.kind().description());
            }
            return first == '<'
                    ? new XesRows(file, options.columns(), limits)
                    : new CsvRows(file, new ColumnNames(options.columns()), limits);
        }
    }

    private EventLog log(LogRows rows, LogOptions options, Limits limits) throws IOException {
        LogClock clock = new LogClock(rows, options);
        List<LogEvent> instances = instances(rows, clock, limits);
        // Some tools fill the start column of a log that has only ends with those ends.
        boolean endsOnly = instances.stream().noneMatch(LogEvent::hasLength);
        new HeapBudget().checkDiscovery(instances.size(), endsOnly);
        noteGaps(instances, endsOnly);
        LogBuilder builder = new LogBuilder();
        for (LogEvent one : instances) {
            builder.add(
                    one.caseId(),
                    one.activity(),
                    one.resource(),
                    one.enabled(),
                    endsOnly ? LoggedInstance.UNKNOWN : one.start(),
                    one.end());
        }
        instances.clear();
        EventLog log = builder.build(clock.commonestOffset());
        warnings.addAll(SuspectNames.warnings("activities", log.activities()));
        warnings.addAll(SuspectNames.warnings("resources", log.resources()));
        if (log.hasDatesOnly()) {
            warnings.add(
                    LogWarnings.DATES_ONLY.of(
                            "its dates have no time of day, so calendars, durations and batches cannot be told; only whole days can be trusted"));
        }
        return log;
    }

    private List<LogEvent> instances(LogRows rows, LogClock clock, Limits limits) throws IOException {
        EventCollector collector = new EventCollector(clock, skipped, limits);
        rows.read(collector, skipped);
        long all = collector.events().size() + skipped.count();
        LogCleaner.dropStrayDates(collector.events(), skipped);
        Lifecycles lifecycles = new Lifecycles(skipped);
        List<LogEvent> instances = lifecycles.pair(collector.events());
        if (2 * skipped.count() > all) {
            throw new InputException(
                    "",
                    String.format(
                            Locale.ROOT,
                            "expected most of its %,d rows to be usable, but found %s",
                            all,
                            String.join("; ", skipped.describe())));
        }
        SortedSet<String> boundaries = LogCleaner.dropBoundaries(instances);
        if (instances.isEmpty()) {
            throw new InputException("", "expected at least one activity instance, but found none");
        }
        skipped.describe().forEach(some -> warnings.add(LogWarnings.ROWS_LEFT_OUT.of("left out " + some)));
        warnings.addAll(clock.warnings());
        warnings.addAll(collector.warnings());
        warnings.addAll(lifecycles.warnings());
        if (!boundaries.isEmpty()) {
            warnings.add(LogWarnings.BOUNDARY_EVENTS.of(
                    "dropped the artificial start and end events " + listed(boundaries)));
        }
        return instances;
    }

    private void noteGaps(List<LogEvent> instances, boolean endsOnly) {
        if (endsOnly) {
            warnings.add(LogWarnings.END_TIMES_ONLY.of(
                    "it has end times only, so starts are estimated from each case's previous step and each resource's"
                            + " previous work; if it has a start column, name it with " + LogColumn.START.option()));
        } else {
            noteMissingStarts(instances);
        }
        long anonymous =
                instances.stream().filter(one -> one.resource().isEmpty()).count();
        if (anonymous == instances.size()) {
            warnings.add(LogWarnings.NO_RESOURCES.of(
                    "it names no resources, so each activity gets a pool of its own; if it has a resource column, name it with "
                            + LogColumn.RESOURCE.option()));
        } else if (anonymous > 0) {
            warnings.add(LogWarnings.MISSING_RESOURCES.of(String.format(
                    Locale.ROOT,
                    "no resource is named for %,d of its instances, so a pool per activity does them",
                    anonymous)));
        }
    }

    private void noteMissingStarts(List<LogEvent> instances) {
        Set<String> timed = instances.stream()
                .filter(one -> one.start() != LoggedInstance.UNKNOWN)
                .map(LogEvent::activity)
                .collect(Collectors.toSet());
        SortedSet<String> milestones = new TreeSet<>();
        SkippedRows estimated = new SkippedRows();
        for (LogEvent one : instances) {
            if (!timed.contains(one.activity())) {
                milestones.add(one.activity());
            } else if (one.start() == LoggedInstance.UNKNOWN) {
                estimated.add(one.line(), "no start time", "");
            }
        }
        estimated
                .describe()
                .forEach(some -> warnings.add(LogWarnings.ESTIMATED_STARTS.of("estimated the start of " + some)));
        if (!milestones.isEmpty()) {
            warnings.add(LogWarnings.MILESTONES.of(
                    "activities that never have a start time take no time: " + listed(milestones)));
        }
    }

    private static String listed(SortedSet<String> names) {
        int most = 5;
        return names.stream().limit(most).map(Suggestions::quoted).collect(Collectors.joining(", "))
                + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
    }
}
