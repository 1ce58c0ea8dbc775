package io.batchfront.format.log.event;

import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.discovery.log.Sample;
import io.batchfront.format.log.column.ColumnNames;
import io.batchfront.format.log.table.SkippedRows;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.LongUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Removes what is no work: artificial start and end events, and times that cannot be meant. */
final class LogCleaner {
    private static final Pattern BOUNDARY =
            Pattern.compile("(artificial|process|case)?(start|begin|end)(event|process|case)?|[▶►■◼]");

    /** Systems write 1970-01-01 and the like for a time that they do not know. */
    private static final long FAR = Duration.ofDays(20 * 365).toMillis();

    /** For the middle of a log, so many of its cases will do. */
    private static final int ENOUGH_CASES = 10_000;

    private static final int AT_EDGE_PER_EXCEPTION = 4;

    private LogCleaner() {}

    /** A stray start or enablement counts as missing. A row cannot do without its end. */
    static void mendTimes(List<LoggedCase> cases, SkippedRows skipped) {
        int stride = 1 + cases.size() / ENOUGH_CASES;
        double middle = Sample.of(IntStream.iterate(0, at -> at < cases.size(), at -> at + stride)
                        .mapToObj(cases::get)
                        .flatMap(one -> one.events().stream())
                        .mapToDouble(LogEvent::end))
                .median();
        LongUnaryOperator known = time -> Math.abs((double) time - middle) > FAR ? LoggedInstance.UNKNOWN : time;
        for (LoggedCase one : cases) {
            one.events().replaceAll(event -> {
                long enabled = known.applyAsLong(event.enabled());
                long start = known.applyAsLong(event.start());
                return enabled == event.enabled() && start == event.start() ? event : event.withTimes(enabled, start);
            });
            one.events().removeIf(event -> {
                boolean stray = known.applyAsLong(event.end()) == LoggedInstance.UNKNOWN;
                boolean unusable = stray || event.start() > event.end();
                if (unusable) {
                    skipped.add(
                            event.line(),
                            stray ? "an end more than 20 years from the rest of the log" : "an end before the start",
                            "");
                }
                return unusable;
            });
        }
    }

    /** Drops activities called "Start" or the like that never take time and nearly always open or close a case. Returns their names. */
    static SortedSet<String> dropBoundaries(List<LoggedCase> cases) {
        Set<String> all = new HashSet<>();
        cases.forEach(one -> one.events().forEach(event -> all.add(event.activity())));
        SortedSet<String> names = all.stream()
                .filter(name -> BOUNDARY.matcher(ColumnNames.folded(name)).matches())
                .collect(Collectors.toCollection(TreeSet::new));
        if (names.isEmpty()) {
            return names;
        }
        Map<String, Integer> votes = new HashMap<>();
        for (LoggedCase one : cases) {
            long firstEnd = one.events().stream().mapToLong(LogEvent::end).min().orElse(0);
            long lastStart = one.events().stream()
                    .mapToLong(event -> event.hasLength() ? event.start() : event.end())
                    .max()
                    .orElse(0);
            for (LogEvent event : one.events()) {
                if (event.hasLength()) {
                    names.remove(event.activity());
                }
                votes.merge(
                        event.activity(),
                        event.end() > firstEnd && event.end() < lastStart ? -AT_EDGE_PER_EXCEPTION : 1,
                        Integer::sum);
            }
        }
        names.removeIf(name -> votes.getOrDefault(name, 0) < 0);
        cases.forEach(one -> one.events().removeIf(event -> names.contains(event.activity())));
        return names;
    }
}
