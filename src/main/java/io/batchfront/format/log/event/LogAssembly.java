package io.batchfront.format.log.event;

import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.LogBuilder;
import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.format.LogWarnings;
import io.batchfront.format.Suggestions;
import io.batchfront.format.log.column.ColumnUse;
import io.batchfront.format.log.column.LogColumn;
import io.batchfront.format.log.column.LogShape;
import io.batchfront.format.log.table.LogTable;
import io.batchfront.format.log.table.SkippedRows;
import io.batchfront.format.log.table.TableRow;
import io.batchfront.format.log.time.LogClock;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import io.batchfront.model.Warning;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Makes an event log of a table's rows: collects them, cleans them, pairs life cycles, and notes what it left out. */
public final class LogAssembly {
    private final LogShape shape;
    private final LogClock clock;
    private final AttributeColumns attributes;
    private final SkippedRows skipped = new SkippedRows();
    private final List<Warning> warnings = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final List<LoggedCase> cases;

    /** Reads the whole table. */
    public LogAssembly(LogTable table, LogShape shape, LogClock clock, Limits limits) throws IOException {
        this.shape = shape;
        this.clock = clock;
        attributes = new AttributeColumns(shape.columns());
        EventCollector collector =
                new EventCollector(shape, attributes, clock, skipped, limits, new HeapBudget(table.heapBytes()));
        table.read(collector, skipped);
        cases = collector.cases();
        warnings.addAll(clock.warnings());
        warnings.addAll(collector.warnings());
    }

    /** The columns' uses as these rows alone suggest them, whatever their times say. */
    public static List<ColumnUse> columnsIn(List<TableRow> rows, LogShape shape) {
        AttributeColumns attributes = new AttributeColumns(shape.columns());
        Map<String, LoggedCase> cases = new LinkedHashMap<>();
        for (TableRow row : rows) {
            attributes.see(
                    cases.computeIfAbsent(
                            row.cell(shape.caseId()), id -> new LoggedCase(id, List.of(), attributes.noValues())),
                    row,
                    cases.size());
        }
        attributes.settle(cases.values());
        return attributes.columns();
    }

    /**
     * To be called once, since it hands over the events, so that a large log is not held twice.
     *
     * @param findLifecycle whether to look for one in the activities' names
     */
    public EventLog build(boolean keepDuplicates, boolean findLifecycle) {
        clean(keepDuplicates, findLifecycle);
        LogGaps gaps = new LogGaps(cases);
        new HeapBudget(0).checkDiscovery(gaps.instances(), gaps.hasEndsOnly());
        warnings.addAll(gaps.warnings());
        attributes.settle(cases);
        LogBuilder builder = new LogBuilder();
        for (LoggedCase one : cases) {
            builder.beginCase(one.id(), attributes.valuesOf(one));
            for (LogEvent event : one.events()) {
                builder.add(
                        event.activity(),
                        event.resource(),
                        event.enabled(),
                        gaps.hasEndsOnly() ? LoggedInstance.UNKNOWN : event.start(),
                        event.end(),
                        event.nanos());
            }
            one.events().clear();
        }
        cases.clear();
        EventLog log = builder.build(clock.commonestOffset());
        noteDoubts(log, builder.ties());
        return log;
    }

    private void clean(boolean keepDuplicates, boolean findLifecycle) {
        long all = cases.stream().mapToLong(one -> one.events().size()).sum() + skipped.count();
        // The same step may well be done twice in a day.
        DuplicateRows duplicates = new DuplicateRows(cases, !keepDuplicates && clock.hasSeenTimeOfDay());
        LogCleaner.mendTimes(cases, skipped);
        SortedSet<String> paired = findLifecycle ? NamedTransitions.split(cases) : new TreeSet<>();
        if (!paired.isEmpty()) {
            warnings.add(LogWarnings.NAMED_TRANSITIONS.of(
                    "paired the rows whose activities say that " + LogGaps.listed(paired)
                            + " start and end; to keep them apart, give 'none' to " + LogColumn.LIFECYCLE.option()));
        }
        Lifecycles lifecycles = new Lifecycles(skipped);
        lifecycles.pair(cases);
        if (2 * skipped.count() > all) {
            throw new InputException(
                    "",
                    String.format(
                            Locale.ROOT,
                            "expected most of its %,d rows to be usable, but found %s; %s",
                            all,
                            String.join("; ", skipped.describe()),
                            columnsTaken()));
        }
        // Tools add artificial rows, but a column holds times that somebody recorded.
        SortedSet<String> boundaries = shape.hasColumnPerStep() ? new TreeSet<>() : LogCleaner.dropBoundaries(cases);
        cases.removeIf(one -> one.events().isEmpty());
        if (cases.isEmpty()) {
            throw new InputException("", "expected at least one activity instance, but found none");
        }
        leftOut.addAll(skipped.describe());
        warnings.addAll(
                0,
                leftOut.stream()
                        .map(some -> LogWarnings.ROWS_LEFT_OUT.of("left out " + some))
                        .toList());
        leftOut.addAll(duplicates.dropped());
        warnings.addAll(duplicates.warnings());
        warnings.addAll(lifecycles.warnings());
        if (!boundaries.isEmpty()) {
            warnings.add(LogWarnings.BOUNDARY_EVENTS.of(
                    "dropped the artificial start and end events " + LogGaps.listed(boundaries)));
        }
    }

    private String columnsTaken() {
        return "of its columns " + ColumnUse.listed(shape.columns()) + ", it took "
                + shape.columns().stream()
                        .filter(column -> !column.role().equals(ColumnUse.UNUSED))
                        .map(column -> Suggestions.quoted(column.name()) + " as --" + column.role() + "-column")
                        .collect(Collectors.joining(", "))
                + "; those options name others";
    }

    private void noteDoubts(EventLog log, LogBuilder.Ties ties) {
        if (ties != LogBuilder.Ties.SETTLED) {
            warnings.add(
                    LogWarnings.TIED_TIMES.of(
                            ties == LogBuilder.Ties.NEWEST_FIRST
                                    ? "its rows are newest first, so of two steps with the same time, the lower one is taken to come first"
                                    : "some steps of a case have the same time, and neither the order of its rows nor other cases tell which came first; sort each case's rows in the order of the work"));
        }
        warnings.addAll(SuspectNames.warnings("activities", log.activities()));
        warnings.addAll(SuspectNames.warnings("resources", log.resources()));
        if (log.hasDatesOnly()) {
            warnings.add(
                    LogWarnings.DATES_ONLY.of(
                            "its dates have no time of day, so calendars, durations and batches cannot be told; only whole days can be trusted"));
        }
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** A phrase for each cause. */
    public List<String> leftOut() {
        return List.copyOf(leftOut);
    }

    public List<ColumnUse> columns() {
        return attributes.columns();
    }
}
