package io.batchfront.policy;

import io.batchfront.model.calendar.Week;
import java.time.Duration;
import java.util.List;

/**
 * The one evaluator of rules, for the simulator and for discovery: it says when a pool will be due if nothing else joins
 * it. Times are milliseconds on a clock whose zero is a Monday at 00:00.
 */
public final class ReleaseRule {
    public static final long NEVER = Long.MAX_VALUE;

    /** Longer than any run, and short enough to add to any time. */
    private static final Duration LONGEST = Duration.ofMillis(1L << 47);

    /** A group as plain numbers, which its conditions fill in. */
    public static final class Thresholds {
        int minSize = 1;
        long sinceFirst;
        long sinceLast;
        int hours = ConditionGroup.ANY_HOUR;
        int days = ConditionGroup.ANY_DAY;
        private final boolean scheduled;

        private Thresholds(ConditionGroup group) {
            scheduled = group.isScheduled();
            group.conditions().forEach(condition -> condition.compile(this));
        }
    }

    private final Thresholds[] groups;

    public ReleaseRule(List<ConditionGroup> groups) {
        this.groups = groups.stream().map(Thresholds::new).toArray(Thresholds[]::new);
    }

    static long millis(Duration wait) {
        return (wait.compareTo(LONGEST) > 0 ? LONGEST : wait).toMillis();
    }

    /** The earliest instant from {@code now} on at which the rule holds, or {@link #NEVER}. */
    public long due(int size, long firstEnabled, long lastEnabled, long now) {
        long due = NEVER;
        for (Thresholds group : groups) {
            if (size >= group.minSize) {
                long waited = Math.max(now, Math.max(firstEnabled + group.sinceFirst, lastEnabled + group.sinceLast));
                due = Math.min(due, group.scheduled ? nextSlot(waited, group.hours, group.days) : waited);
            }
        }
        return due;
    }

    private static long nextSlot(long time, int hours, int days) {
        int offset = Math.floorMod(time, Week.LENGTH);
        int day = offset / Week.DAY;
        int hour = offset % Week.DAY / Week.HOUR;
        long midnight = time - offset % Week.DAY;
        if ((days >> day & 1) != 0 && hours >> hour != 0) {
            return Math.max(time, midnight + (long) (hour + Integer.numberOfTrailingZeros(hours >> hour)) * Week.HOUR);
        }
        long daysAhead = 1L + Integer.numberOfTrailingZeros((days | days << 7) >> (day + 1));
        return midnight + daysAhead * Week.DAY + (long) Integer.numberOfTrailingZeros(hours) * Week.HOUR;
    }
}
