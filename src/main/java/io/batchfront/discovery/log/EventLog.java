package io.batchfront.discovery.log;

import io.batchfront.model.calendar.Week;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.Stream;

/**
 * Cases and their activity instances, which refer to activities and resources by their places in these lists.
 *
 * @param activities roughly in the order in which cases go through them
 * @param offset that of the wall clock on which times are counted
 */
public record EventLog(List<String> activities, List<String> resources, List<Trace> traces, ZoneOffset offset) {
    /** The epoch was a Thursday. */
    private static final long MONDAY_TO_EPOCH = 3L * Week.DAY;

    public Stream<LoggedInstance> instances() {
        return traces.stream().flatMap(trace -> trace.instances().stream());
    }

    public int size() {
        return traces.stream().mapToInt(trace -> trace.instances().size()).sum();
    }

    /** In seconds. */
    public Sample spans() {
        return Sample.of(traces, trace -> trace.span() / 1000.0);
    }

    /** Whether all its starts are missing, or are estimates. */
    public boolean hasEndsOnly() {
        return instances().noneMatch(LoggedInstance::startKnown);
    }

    /** In seconds, from each case's first end to its last: all that a log with end times only knows of its cases' length. */
    public Sample spansBetweenEnds() {
        return Sample.of(traces, trace -> {
            LongSummaryStatistics ends =
                    trace.instances().stream().mapToLong(LoggedInstance::end).summaryStatistics();
            return (ends.getMax() - ends.getMin()) / 1000.0;
        });
    }

    public OffsetDateTime firstArrival() {
        long first = traces.stream().mapToLong(Trace::arrival).min().orElseThrow();
        return Instant.ofEpochMilli(first - wallClock(0, offset)).atOffset(offset);
    }

    /** Whether no time has a time of day. */
    public boolean hasDatesOnly() {
        return instances().allMatch(instance -> instance.start() % Week.DAY == 0 && instance.end() % Week.DAY == 0);
    }

    public EventLog with(List<Trace> changed) {
        return new EventLog(activities, resources, changed, offset);
    }

    /** The cases of several logs over the same activities. */
    public static EventLog together(List<EventLog> logs) {
        return logs.get(0)
                .with(logs.stream().flatMap(log -> log.traces().stream()).toList());
    }

    public static long wallClock(long epochMillis, ZoneOffset offset) {
        return epochMillis + offset.getTotalSeconds() * 1000L + MONDAY_TO_EPOCH;
    }
}
