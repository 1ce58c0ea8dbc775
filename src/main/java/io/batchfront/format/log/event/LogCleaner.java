package io.batchfront.format.log.event;

import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.discovery.log.Sample;
import io.batchfront.format.log.column.ColumnNames;
import io.batchfront.format.log.table.SkippedRows;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Removes what is no work: artificial start and end events, and rows dated with a placeholder. */
public final class LogCleaner {
    private static final Pattern BOUNDARY =
            Pattern.compile("(artificial|process|case)?(start|begin|end)(event|process|case)?|[▶►■◼]");

    /** Systems write 1970-01-01 and the like for a time that they do not know. */
    private static final long FAR = Duration.ofDays(20 * 365).toMillis();

    private static final int AT_EDGE_PER_EXCEPTION = 4;

    private LogCleaner() {}

    public static void dropStrayDates(List<LogEvent> events, SkippedRows skipped) {
        double middle = Sample.of(events, LogEvent::end).median();
        LongPredicate stray = time -> time != LoggedInstance.UNKNOWN && Math.abs((double) time - middle) > FAR;
        Predicate<LogEvent> misdated =
                event -> stray.test(event.end()) || stray.test(event.start()) || stray.test(event.enabled());
        events.stream()
                .filter(misdated)
                .forEach(event -> skipped.add(event.line(), "a date more than 20 years from the rest of the log", ""));
        events.removeIf(misdated);
    }

    /** Drops activities called "Start" or the like that never take time and nearly always open or close a case. Returns their names. */
    public static SortedSet<String> dropBoundaries(List<LogEvent> events) {
        SortedSet<String> names = events.stream()
                .map(LogEvent::activity)
                .distinct()
                .filter(name -> BOUNDARY.matcher(ColumnNames.folded(name)).matches())
                .collect(Collectors.toCollection(TreeSet::new));
        if (names.isEmpty()) {
            return names;
        }
        Map<String, Long> firstEnd =
                events.stream().collect(Collectors.toMap(LogEvent::caseId, LogEvent::end, Math::min));
        Map<String, Long> lastStart = events.stream()
                .collect(Collectors.toMap(
                        LogEvent::caseId, event -> event.hasLength() ? event.start() : event.end(), Math::max));
        Map<String, Integer> votes = new HashMap<>();
        for (LogEvent event : events) {
            boolean inside = event.end() > firstEnd.getOrDefault(event.caseId(), 0L)
                    && event.end() < lastStart.getOrDefault(event.caseId(), 0L);
            if (event.hasLength()) {
                names.remove(event.activity());
            }
            votes.merge(event.activity(), inside ? -AT_EDGE_PER_EXCEPTION : 1, Integer::sum);
        }
        names.removeIf(name -> votes.getOrDefault(name, 0) < 0);
        events.removeIf(event -> names.contains(event.activity()));
        return names;
    }
}
