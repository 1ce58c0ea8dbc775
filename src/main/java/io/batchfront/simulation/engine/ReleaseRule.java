package io.batchfront.simulation.engine;

import io.batchfront.model.calendar.Week;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Rule;

/** An activation rule in milliseconds, which says when a pool will be due if nothing else joins it. */
final class ReleaseRule {
    private record Group(int minSize, long sinceFirst, long sinceLast, int hours, int days, boolean scheduled) {}

    private final Group[] groups;

    ReleaseRule(Rule rule) {
        groups = new Group[rule.groups().size()];
        for (int i = 0; i < groups.length; i++) {
            ConditionGroup group = rule.groups().get(i);
            groups[i] = new Group(
                    group.minSize(),
                    Clock.millis(group.sinceFirst()),
                    Clock.millis(group.sinceLast()),
                    group.hours(),
                    group.days(),
                    group.isScheduled());
        }
    }

    /** The earliest instant from {@code now} on at which the rule holds, or {@link Clock#NEVER}. */
    long due(int size, long firstEnabled, long lastEnabled, long now) {
        long due = Clock.NEVER;
        for (Group group : groups) {
            if (size >= group.minSize) {
                long waited = Math.max(now, Math.max(firstEnabled + group.sinceFirst, lastEnabled + group.sinceLast));
                due = Math.min(due, group.scheduled ? nextSlot(waited, group.hours, group.days) : waited);
            }
        }
        return due;
    }

    private static long nextSlot(long time, int hours, int days) {
        int slot = Clock.slotOf(time);
        int day = slot / 24;
        int hour = slot % 24;
        long midnight = time - time % Week.DAY;
        if ((days >> day & 1) != 0 && hours >> hour != 0) {
            return Math.max(time, midnight + (long) (hour + Integer.numberOfTrailingZeros(hours >> hour)) * Week.HOUR);
        }
        long daysAhead = 1L + Integer.numberOfTrailingZeros((days | days << 7) >> (day + 1));
        return midnight + daysAhead * Week.DAY + (long) Integer.numberOfTrailingZeros(hours) * Week.HOUR;
    }
}
