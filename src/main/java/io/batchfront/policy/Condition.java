package io.batchfront.policy;

import io.batchfront.model.calendar.Week;
import java.time.Duration;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One test that a pool must pass to be released. A condition owns all that depends on its meaning: what it implies, its
 * canonical form, its words, and when it holds.
 */
public sealed interface Condition {
    ConditionKind kind();

    /** All that tells it from others of its kind; {@link ConditionKind#of} reads them back. */
    long[] numbers();

    /** Whether it holds whenever an instance waits, and so says nothing. */
    boolean isTrivial();

    /** Whether {@code other} holds whenever this does. */
    boolean implies(Condition other);

    /** A clause such as "6 are waiting", or for a schedule a phrase such as "on Fridays". */
    String words(Wording wording);

    /** Adds itself to the compiled form of its group. */
    void compile(ReleaseRule.Thresholds group);

    /** The nearest that a search tells apart from others. */
    default Condition rounded() {
        return this;
    }

    /** The one condition that holds where either of the two does, if there is one that neither implies. */
    default @Nullable Condition union(Condition other) {
        return null;
    }

    default long fingerprint() {
        long hash = kind().ordinal();
        for (long number : numbers()) {
            hash = Fingerprints.mix(hash + 1, number);
        }
        return hash;
    }

    /** At least this many instances wait. */
    record MinSize(int size) implements Condition {
        public MinSize {
            if (size < 1) {
                throw new IllegalArgumentException("expected a size from 1, but found " + size);
            }
        }

        @Override
        public ConditionKind kind() {
            return ConditionKind.MIN_SIZE;
        }

        @Override
        public long[] numbers() {
            return new long[] {size};
        }

        @Override
        public boolean isTrivial() {
            return size == 1;
        }

        @Override
        public boolean implies(Condition other) {
            return other instanceof MinSize weaker && size >= weaker.size;
        }

        @Override
        public String words(Wording wording) {
            return size + " are waiting";
        }

        @Override
        public void compile(ReleaseRule.Thresholds group) {
            group.minSize = size;
        }
    }

    /** The oldest instance has waited this long. */
    record SinceFirst(Duration time) implements Condition {
        public SinceFirst {
            requireWait(time);
        }

        @Override
        public ConditionKind kind() {
            return ConditionKind.SINCE_FIRST;
        }

        @Override
        public long[] numbers() {
            return new long[] {time.toMillis()};
        }

        @Override
        public boolean isTrivial() {
            return time.isZero();
        }

        @Override
        public boolean implies(Condition other) {
            return other instanceof SinceFirst weaker && time.compareTo(weaker.time) >= 0;
        }

        @Override
        public String words(Wording wording) {
            return "the oldest has waited " + PolicyWords.duration(time);
        }

        @Override
        public void compile(ReleaseRule.Thresholds group) {
            group.sinceFirst = ReleaseRule.millis(time);
        }

        @Override
        public Condition rounded() {
            return new SinceFirst(toMinute(time));
        }
    }

    /** The newest instance has waited this long, and so has the oldest. */
    record SinceLast(Duration time) implements Condition {
        public SinceLast {
            requireWait(time);
        }

        @Override
        public ConditionKind kind() {
            return ConditionKind.SINCE_LAST;
        }

        @Override
        public long[] numbers() {
            return new long[] {time.toMillis()};
        }

        @Override
        public boolean isTrivial() {
            return time.isZero();
        }

        @Override
        public boolean implies(Condition other) {
            return other instanceof SinceLast weaker
                    ? time.compareTo(weaker.time) >= 0
                    : new SinceFirst(time).implies(other);
        }

        @Override
        public String words(Wording wording) {
            return "none has arrived for " + PolicyWords.duration(time);
        }

        @Override
        public void compile(ReleaseRule.Thresholds group) {
            group.sinceLast = ReleaseRule.millis(time);
        }

        @Override
        public Condition rounded() {
            return new SinceLast(toMinute(time));
        }
    }

    /** A window: bit h is set if hour h of the day qualifies. */
    record Hours(int mask) implements Condition {
        public Hours {
            requireMask(mask, ConditionGroup.ANY_HOUR);
        }

        @Override
        public ConditionKind kind() {
            return ConditionKind.HOURS;
        }

        @Override
        public long[] numbers() {
            return new long[] {mask};
        }

        @Override
        public boolean isTrivial() {
            return mask == ConditionGroup.ANY_HOUR;
        }

        @Override
        public boolean implies(Condition other) {
            return other instanceof Hours weaker && (mask & ~weaker.mask) == 0;
        }

        @Override
        public String words(Wording wording) {
            return ScheduleWords.hours(mask);
        }

        @Override
        public void compile(ReleaseRule.Thresholds group) {
            group.hours = mask;
        }

        @Override
        public @Nullable Condition union(Condition other) {
            return other instanceof Hours more ? new Hours(mask | more.mask) : null;
        }
    }

    /** Bit 0 is Monday. */
    record Days(int mask) implements Condition {
        public Days {
            requireMask(mask, ConditionGroup.ANY_DAY);
        }

        @Override
        public ConditionKind kind() {
            return ConditionKind.DAYS;
        }

        @Override
        public long[] numbers() {
            return new long[] {mask};
        }

        @Override
        public boolean isTrivial() {
            return mask == ConditionGroup.ANY_DAY;
        }

        @Override
        public boolean implies(Condition other) {
            return other instanceof Days weaker && (mask & ~weaker.mask) == 0;
        }

        @Override
        public String words(Wording wording) {
            return "on " + ScheduleWords.days(mask);
        }

        @Override
        public void compile(ReleaseRule.Thresholds group) {
            group.days = mask;
        }

        @Override
        public @Nullable Condition union(Condition other) {
            return other instanceof Days more ? new Days(mask | more.mask) : null;
        }
    }

    /** One of the activity's resources is on duty and has no work booked. Such a group releases one batch at a time. */
    record ResourceFree() implements Condition {
        @Override
        public ConditionKind kind() {
            return ConditionKind.RESOURCE_FREE;
        }

        @Override
        public long[] numbers() {
            return new long[0];
        }

        @Override
        public boolean isTrivial() {
            return false;
        }

        @Override
        public boolean implies(Condition other) {
            return other instanceof ResourceFree;
        }

        @Override
        public String words(Wording wording) {
            return wording.resource() + " is free";
        }

        /** Whoever asks the evaluator knows the resources. */
        @Override
        public void compile(ReleaseRule.Thresholds group) {}
    }

    /** Departures: exactly these minutes of the day, which are kept in order. */
    record At(List<Integer> minutes) implements Condition {
        /** One every five minutes. */
        public static final int MOST = 288;

        public At {
            minutes = List.copyOf(new TreeSet<>(minutes));
            if (minutes.isEmpty() || minutes.get(0) < 0 || minutes.get(minutes.size() - 1) >= 24 * 60) {
                throw new IllegalArgumentException("expected minutes of the day, but found " + minutes);
            }
        }

        /** The hours in which they fall, as in {@link Hours}. */
        public int hours() {
            return ConditionGroup.hourMask(
                    minutes.stream().map(minute -> minute / 60).toList());
        }

        @Override
        public ConditionKind kind() {
            return ConditionKind.AT;
        }

        @Override
        public long[] numbers() {
            return minutes.stream().mapToLong(Integer::longValue).toArray();
        }

        @Override
        public boolean isTrivial() {
            return false;
        }

        @Override
        public boolean implies(Condition other) {
            return other instanceof At more
                    ? more.minutes.containsAll(minutes)
                    : other instanceof Hours && new Hours(hours()).implies(other);
        }

        @Override
        public String words(Wording wording) {
            return ScheduleWords.departures(minutes);
        }

        @Override
        public void compile(ReleaseRule.Thresholds group) {
            group.departures =
                    minutes.stream().mapToInt(minute -> minute * Week.MINUTE).toArray();
        }

        @Override
        public @Nullable Condition union(Condition other) {
            return other instanceof At more && minutes.size() + more.minutes.size() <= MOST
                    ? new At(Stream.concat(minutes.stream(), more.minutes.stream())
                            .toList())
                    : null;
        }
    }

    /** An urgent instance has waited this long, and so has the oldest. Zero means that one waits. */
    record SinceUrgent(Duration time) implements Condition {
        public SinceUrgent {
            requireWait(time);
        }

        @Override
        public ConditionKind kind() {
            return ConditionKind.SINCE_URGENT;
        }

        @Override
        public long[] numbers() {
            return new long[] {time.toMillis()};
        }

        @Override
        public boolean isTrivial() {
            return false;
        }

        @Override
        public boolean implies(Condition other) {
            return other instanceof SinceUrgent weaker
                    ? time.compareTo(weaker.time) >= 0
                    : new SinceFirst(time).implies(other);
        }

        @Override
        public String words(Wording wording) {
            return wording.urgentCase() + (time.isZero() ? " waits" : " has waited " + PolicyWords.duration(time));
        }

        @Override
        public void compile(ReleaseRule.Thresholds group) {
            group.sinceUrgent = ReleaseRule.millis(time);
        }

        @Override
        public Condition rounded() {
            return new SinceUrgent(toMinute(time));
        }
    }

    private static Duration toMinute(Duration wait) {
        return Duration.ofMinutes((wait.toSeconds() + 30) / 60);
    }

    private static void requireWait(Duration wait) {
        if (wait.isNegative()) {
            throw new IllegalArgumentException("expected a wait from 0, but found " + wait);
        }
    }

    private static void requireMask(int mask, int all) {
        if (mask <= 0 || mask > all) {
            throw new IllegalArgumentException(
                    "expected at least one hour and one day, but found the mask %x".formatted(mask));
        }
    }
}
