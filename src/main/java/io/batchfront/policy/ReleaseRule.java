package io.batchfront.policy;

import io.batchfront.model.calendar.Week;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/**
 * The one evaluator of rules, for the simulator and for discovery: it says when a pool will be due if nothing else joins
 * it. Times are milliseconds on a clock whose zero is a Monday at 00:00.
 *
 * <p>It takes a resource to be free. Callers keep the groups that need one apart, and ask from when one is.
 */
public final class ReleaseRule {
    public static final long NEVER = Long.MAX_VALUE;

    /** Longer than any run, and short enough to add to any time. */
    private static final Duration LONGEST = Duration.ofMillis(1L << 47);

    private static final long NOT_ASKED = -1;

    /** A group as plain numbers, which its conditions fill in. */
    public static final class Thresholds {
        int minSize = 1;
        long sinceFirst;
        long sinceLast;
        long sinceUrgent = NOT_ASKED;
        int[] departures = {};
        int hours = ConditionGroup.ANY_HOUR;
        int days = ConditionGroup.ANY_DAY;
        private final boolean scheduled;

        private Thresholds(ConditionGroup group) {
            scheduled = group.isScheduled();
            group.conditions().forEach(condition -> condition.compile(this));
        }
    }

    private final Thresholds[] groups;

    /** No group holds for fewer. */
    private final int smallestSize;

    public ReleaseRule(List<ConditionGroup> groups) {
        this.groups = groups.stream().map(Thresholds::new).toArray(Thresholds[]::new);
        smallestSize = Arrays.stream(this.groups)
                .mapToInt(group -> group.minSize)
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    static long millis(Duration wait) {
        return (wait.compareTo(LONGEST) > 0 ? LONGEST : wait).toMillis();
    }

    /** The groups that hold whatever the resources do, or else those that wait for a free one. */
    public static ReleaseRule of(Rule rule, boolean needFreeResource) {
        return new ReleaseRule(rule.groups().stream()
                .filter(group -> group.needsFreeResource() == needFreeResource)
                .toList());
    }

    /** For a pool without urgent instances. */
    public long due(int size, long firstEnabled, long lastEnabled, long now) {
        return due(size, firstEnabled, lastEnabled, NEVER, now);
    }

    /**
     * The earliest instant from {@code now} on at which the rule holds, or {@link #NEVER}.
     *
     * @param firstUrgent when the oldest urgent instance was enabled, or {@link #NEVER}
     */
    public long due(int size, long firstEnabled, long lastEnabled, long firstUrgent, long now) {
        if (size < smallestSize || groups.length == 0) {
            return NEVER;
        }
        long due = due(groups[0], size, firstEnabled, lastEnabled, firstUrgent, now);
        for (int group = 1; group < groups.length; group++) {
            due = Math.min(due, due(groups[group], size, firstEnabled, lastEnabled, firstUrgent, now));
        }
        return due;
    }

    private static long due(
            Thresholds group, int size, long firstEnabled, long lastEnabled, long firstUrgent, long now) {
        if (size < group.minSize || (group.sinceUrgent != NOT_ASKED && firstUrgent == NEVER)) {
            return NEVER;
        }
        long waited = Math.max(now, Math.max(firstEnabled + group.sinceFirst, lastEnabled + group.sinceLast));
        if (group.sinceUrgent != NOT_ASKED) {
            waited = Math.max(waited, firstUrgent + group.sinceUrgent);
        }
        return group.scheduled ? nextChance(waited, group) : waited;
    }

    private static long nextChance(long time, Thresholds group) {
        if (group.departures.length == 0) {
            return nextSlot(time, group.hours, group.days);
        }
        for (long from = time; from - time <= 2L * Week.LENGTH; ) {
            long departure = nextDeparture(from, group.departures);
            from = nextSlot(departure, group.hours, group.days);
            if (from == departure) {
                return departure;
            }
        }
        return NEVER;
    }

    private static long nextDeparture(long time, int[] departures) {
        int ofDay = Math.floorMod(time, Week.DAY);
        int found = Arrays.binarySearch(departures, ofDay);
        int next = found >= 0 ? found : -found - 1;
        return time - ofDay + (next < departures.length ? departures[next] : Week.DAY + departures[0]);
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
