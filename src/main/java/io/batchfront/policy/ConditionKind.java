package io.batchfront.policy;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The kinds of {@link Condition}. A group has at most one of each. Their order is part of the internal format. */
public enum ConditionKind {
    MIN_SIZE("minSize", numbers -> new Condition.MinSize((int) numbers[0])),
    SINCE_FIRST("sinceFirst", numbers -> new Condition.SinceFirst(Duration.ofMillis(numbers[0]))),
    SINCE_LAST("sinceLast", numbers -> new Condition.SinceLast(Duration.ofMillis(numbers[0]))),
    HOURS("hours", numbers -> new Condition.Hours((int) numbers[0])),
    DAYS("days", numbers -> new Condition.Days((int) numbers[0])),
    RESOURCE_FREE("resourceFree", numbers -> new Condition.ResourceFree()),
    AT(
            "at",
            numbers -> new Condition.At(
                    Arrays.stream(numbers).mapToObj(Math::toIntExact).toList())),
    SINCE_URGENT("sinceUrgent", numbers -> new Condition.SinceUrgent(Duration.ofMillis(numbers[0])));

    public static final List<ConditionKind> ALL = List.of(values());

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<long[], Condition> reader;

    private final String key;

    ConditionKind(String key, Function<long[], Condition> reader) {
        this.key = key;
        this.reader = reader;
    }

    public static List<ConditionKind> in(ConditionGroup group) {
        return group.conditions().stream().map(Condition::kind).toList();
    }

    /** How many conditions a person has to put into practice. */
    public static int count(Policy policy) {
        int count = 0;
        for (Rule rule : policy.rules()) {
            for (ConditionGroup group : rule.groups()) {
                count += group.conditions().size();
            }
        }
        return count;
    }

    /** The name in settings and results. */
    public String key() {
        return key;
    }

    /** The condition that has these {@link Condition#numbers}. */
    public Condition of(long... numbers) {
        return reader.apply(numbers);
    }

    /** Whether it tests the clock, and not the pool. */
    public boolean isSchedule() {
        return switch (this) {
            case MIN_SIZE, SINCE_FIRST, SINCE_LAST, RESOURCE_FREE, SINCE_URGENT -> false;
            case HOURS, DAYS, AT -> true;
        };
    }

    public boolean isIn(ConditionGroup group) {
        return group.get(this) != null;
    }

    public boolean isAloneIn(ConditionGroup group) {
        return isIn(group) && group.conditions().size() == 1;
    }

    public ConditionGroup removeFrom(ConditionGroup group) {
        return group.without(this);
    }
}
