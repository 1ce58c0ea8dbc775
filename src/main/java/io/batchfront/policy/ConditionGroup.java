package io.batchfront.policy;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Conditions that must all hold for a pool to be released. Each has a neutral value that always holds.
 *
 * @param minSize at least this many instances wait
 * @param sinceFirst the oldest has waited this long
 * @param sinceLast the newest has waited this long
 * @param hours bit h is set if hour h of the day qualifies
 * @param days bit 0 is Monday
 */
public record ConditionGroup(int minSize, Duration sinceFirst, Duration sinceLast, int hours, int days) {
    public static final int ANY_HOUR = (1 << 24) - 1;
    public static final int ANY_DAY = (1 << 7) - 1;

    /** Holds whenever an instance waits; the start for the {@code with} methods. */
    public static final ConditionGroup ALWAYS = new ConditionGroup(1, Duration.ZERO, Duration.ZERO, ANY_HOUR, ANY_DAY);

    public ConditionGroup {
        if (minSize < 1 || sinceFirst.isNegative() || sinceLast.isNegative()) {
            throw new IllegalArgumentException("expected a size from 1 and waits from 0, but found %d, %s and %s"
                    .formatted(minSize, sinceFirst, sinceLast));
        }
        if (hours <= 0 || hours > ANY_HOUR || days <= 0 || days > ANY_DAY) {
            throw new IllegalArgumentException(
                    "expected at least one hour and one day, but found masks %x and %x".formatted(hours, days));
        }
    }

    public ConditionGroup withMinSize(int size) {
        return new ConditionGroup(size, sinceFirst, sinceLast, hours, days);
    }

    public ConditionGroup withSinceFirst(Duration wait) {
        return new ConditionGroup(minSize, wait, sinceLast, hours, days);
    }

    public ConditionGroup withSinceLast(Duration wait) {
        return new ConditionGroup(minSize, sinceFirst, wait, hours, days);
    }

    public ConditionGroup withHours(int mask) {
        return new ConditionGroup(minSize, sinceFirst, sinceLast, mask, days);
    }

    public ConditionGroup withDays(int mask) {
        return new ConditionGroup(minSize, sinceFirst, sinceLast, hours, mask);
    }

    public boolean isScheduled() {
        return hours != ANY_HOUR || days != ANY_DAY;
    }

    public List<Integer> hourList() {
        return IntStream.range(0, 24)
                .filter(hour -> (hours >> hour & 1) != 0)
                .boxed()
                .toList();
    }

    public List<DayOfWeek> dayList() {
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> (days >> day.ordinal() & 1) != 0)
                .toList();
    }

    public static int hourMask(Collection<Integer> hours) {
        return hours.stream().mapToInt(hour -> 1 << hour).reduce(0, (a, b) -> a | b);
    }

    public static int dayMask(Collection<DayOfWeek> days) {
        return days.stream().mapToInt(day -> 1 << day.ordinal()).reduce(0, (a, b) -> a | b);
    }
}
