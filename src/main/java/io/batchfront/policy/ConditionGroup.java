package io.batchfront.policy;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Conditions that must all hold for a pool to be released: at most one of each kind, and none that is trivial. */
public final class ConditionGroup {
    public static final int ANY_HOUR = (1 << 24) - 1;
    public static final int ANY_DAY = (1 << 7) - 1;

    /** Holds whenever an instance waits; the start for the {@code with} methods. */
    public static final ConditionGroup ALWAYS = of();

    private final @Nullable Condition[] byKind;
    private final List<Condition> conditions;
    private final long fingerprint;

    private ConditionGroup(@Nullable Condition[] byKind) {
        List<Condition> present = new ArrayList<>(2);
        long hash = 0;
        for (Condition condition : byKind) {
            if (condition != null) {
                present.add(condition);
                hash = Fingerprints.mix(hash, condition.fingerprint());
            }
        }
        this.byKind = byKind;
        this.conditions = List.copyOf(present);
        this.fingerprint = hash;
    }

    /** A group of the paper's five conditions, each of which may be trivial. */
    public ConditionGroup(int minSize, Duration sinceFirst, Duration sinceLast, int hours, int days) {
        this(byKind(List.of(
                new Condition.MinSize(minSize),
                new Condition.SinceFirst(sinceFirst),
                new Condition.SinceLast(sinceLast),
                new Condition.Hours(hours),
                new Condition.Days(days))));
    }

    public static ConditionGroup of(Condition... conditions) {
        return of(List.of(conditions));
    }

    /** Of two conditions of one kind, the later counts. */
    public static ConditionGroup of(List<Condition> conditions) {
        return new ConditionGroup(byKind(conditions));
    }

    private static @Nullable Condition[] byKind(List<Condition> conditions) {
        @Nullable Condition[] byKind = new Condition[ConditionKind.ALL.size()];
        for (Condition condition : conditions) {
            byKind[condition.kind().ordinal()] = condition.isTrivial() ? null : condition;
        }
        return byKind;
    }

    /** In the order of their kinds. */
    public List<Condition> conditions() {
        return conditions;
    }

    public @Nullable Condition get(ConditionKind kind) {
        return byKind[kind.ordinal()];
    }

    /** With this condition in place of any of its kind. */
    public ConditionGroup with(Condition condition) {
        return replaced(condition.kind(), condition.isTrivial() ? null : condition);
    }

    public ConditionGroup without(ConditionKind kind) {
        return replaced(kind, null);
    }

    private ConditionGroup replaced(ConditionKind kind, @Nullable Condition condition) {
        if (Objects.equals(condition, get(kind))) {
            return this;
        }
        @Nullable Condition[] changed = byKind.clone();
        changed[kind.ordinal()] = condition;
        return new ConditionGroup(changed);
    }

    /** Whether {@code weaker} holds whenever this does. */
    public boolean implies(ConditionGroup weaker) {
        for (Condition wanted : weaker.conditions) {
            if (!implies(wanted)) {
                return false;
            }
        }
        return true;
    }

    public boolean implies(Condition wanted) {
        for (Condition own : conditions) {
            if (own.implies(wanted)) {
                return true;
            }
        }
        return wanted.isTrivial();
    }

    public long fingerprint() {
        return fingerprint;
    }

    public int minSize() {
        return get(ConditionKind.MIN_SIZE) instanceof Condition.MinSize least ? least.size() : 1;
    }

    public Duration sinceFirst() {
        return get(ConditionKind.SINCE_FIRST) instanceof Condition.SinceFirst wait ? wait.time() : Duration.ZERO;
    }

    public Duration sinceLast() {
        return get(ConditionKind.SINCE_LAST) instanceof Condition.SinceLast wait ? wait.time() : Duration.ZERO;
    }

    public int hours() {
        return get(ConditionKind.HOURS) instanceof Condition.Hours window ? window.mask() : ANY_HOUR;
    }

    public int days() {
        return get(ConditionKind.DAYS) instanceof Condition.Days window ? window.mask() : ANY_DAY;
    }

    public boolean needsFreeResource() {
        return get(ConditionKind.RESOURCE_FREE) != null;
    }

    /** The minutes of the day at which it may hold; empty if it has no departures. */
    public List<Integer> departures() {
        return get(ConditionKind.AT) instanceof Condition.At at ? at.minutes() : List.of();
    }

    /** Null if it holds without an urgent instance. */
    public @Nullable Duration sinceUrgent() {
        return get(ConditionKind.SINCE_URGENT) instanceof Condition.SinceUrgent wait ? wait.time() : null;
    }

    public ConditionGroup withResourceFree() {
        return with(new Condition.ResourceFree());
    }

    /** Departures take the place of a window of hours. */
    public ConditionGroup withDepartures(List<Integer> minutes) {
        return without(ConditionKind.HOURS).with(new Condition.At(minutes));
    }

    public ConditionGroup withSinceUrgent(Duration wait) {
        return with(new Condition.SinceUrgent(wait));
    }

    public ConditionGroup withMinSize(int size) {
        return with(new Condition.MinSize(size));
    }

    public ConditionGroup withSinceFirst(Duration wait) {
        return with(new Condition.SinceFirst(wait));
    }

    public ConditionGroup withSinceLast(Duration wait) {
        return with(new Condition.SinceLast(wait));
    }

    public ConditionGroup withHours(int mask) {
        return with(new Condition.Hours(mask));
    }

    public ConditionGroup withDays(int mask) {
        return with(new Condition.Days(mask));
    }

    public boolean isScheduled() {
        for (Condition condition : conditions) {
            if (condition.kind().isSchedule()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ConditionGroup group
                && fingerprint == group.fingerprint
                && conditions.equals(group.conditions);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(fingerprint);
    }

    @Override
    public String toString() {
        return conditions.toString();
    }

    public List<Integer> hourList() {
        return IntStream.range(0, 24)
                .filter(hour -> (hours() >> hour & 1) != 0)
                .boxed()
                .toList();
    }

    public List<DayOfWeek> dayList() {
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> (days() >> day.ordinal() & 1) != 0)
                .toList();
    }

    public static int hourMask(Collection<Integer> hours) {
        return hours.stream().mapToInt(hour -> 1 << hour).reduce(0, (a, b) -> a | b);
    }

    public static int dayMask(Collection<DayOfWeek> days) {
        return days.stream().mapToInt(day -> 1 << day.ordinal()).reduce(0, (a, b) -> a | b);
    }
}
