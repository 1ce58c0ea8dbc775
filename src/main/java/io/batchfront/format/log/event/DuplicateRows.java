package io.batchfront.format.log.event;

import io.batchfront.format.LogWarnings;
import io.batchfront.format.log.table.SkippedRows;
import io.batchfront.model.Warning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the rows that repeat an earlier one, as a join in a database makes them. */
final class DuplicateRows {
    private static final Comparator<LogEvent> BY_STEP = Comparator.comparingLong(LogEvent::end)
            .thenComparingLong(LogEvent::start)
            .thenComparingInt(LogEvent::nanos)
            .thenComparingLong(LogEvent::enabled)
            .thenComparing(LogEvent::activity)
            .thenComparing(LogEvent::resource)
            .thenComparing(LogEvent::transition);
    private static final Comparator<LogEvent> BY_ROW = BY_STEP.thenComparingInt(LogEvent::otherCells);

    private final SkippedRows identical = new SkippedRows();
    private final SkippedRows alike = new SkippedRows();
    private final boolean drop;

    DuplicateRows(List<LoggedCase> cases, boolean drop) {
        this.drop = drop;
        cases.stream().map(LoggedCase::events).filter(DuplicateRows::mayRepeat).forEach(this::search);
    }

    private static boolean mayRepeat(List<LogEvent> events) {
        for (int at = 1; at < events.size(); at++) {
            if (events.get(at).end() <= events.get(at - 1).end()) {
                return true;
            }
        }
        return false;
    }

    private void search(List<LogEvent> events) {
        List<LogEvent> sorted = new ArrayList<>(events);
        sorted.sort(BY_ROW);
        Set<LogEvent> copies = new HashSet<>();
        for (int at = 1; at < sorted.size(); at++) {
            LogEvent event = sorted.get(at);
            if (BY_ROW.compare(sorted.get(at - 1), event) == 0
                    && sorted.get(at - 1).line() != event.line()) {
                identical.add(event.line(), "the same cells as an earlier row", "");
                copies.add(event);
            } else if (BY_STEP.compare(sorted.get(at - 1), event) == 0) {
                alike.add(event.line(), "the case, activity, resource and times of another row", "");
            }
        }
        if (drop && !copies.isEmpty()) {
            events.removeIf(copies::contains);
        }
    }

    /** One phrase for the rows that were dropped, if any were. */
    List<String> dropped() {
        return drop ? identical.describe() : List.of();
    }

    List<Warning> warnings() {
        return Stream.concat(
                        identical.describe().stream()
                                .map(rows -> LogWarnings.DUPLICATE_ROWS.of(
                                        drop
                                                ? "left out " + rows
                                                        + "; if they are work that was done again, keep them with --keep-duplicates (discovery.keepDuplicates in the settings)"
                                                : "kept " + rows + "; each counts as work of its own")),
                        alike.describe().stream()
                                .map(rows -> LogWarnings.REPEATED_ROWS.of(
                                        "kept " + rows + ", since other cells differ; each counts as work of its own")))
                .toList();
    }
}
