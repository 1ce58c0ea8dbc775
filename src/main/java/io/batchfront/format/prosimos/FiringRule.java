package io.batchfront.format.prosimos;

import io.batchfront.format.Weekdays;
import io.batchfront.format.json.Bounds;
import io.batchfront.format.json.JsonField;
import io.batchfront.model.attribute.AttributeTest;
import io.batchfront.policy.ConditionGroup;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One alternative of {@code firing_rules}: tests on size, waits, hour and day that must all hold. */
final class FiringRule {
    private static final Bounds HOUR = new Bounds("an hour from 0 to 24", 0, 24, true);
    private static final Bounds WAIT = new Bounds("a wait in seconds, from 0 to 100 years", 0, 3.1536e9, false);

    /** The values that the tests on one attribute allow. An end that no test sets is null. */
    private static final class AllowedValues {
        @Nullable
        Long low;

        @Nullable
        Long high;

        /** @param step how far a strict comparison moves the end */
        void narrow(JsonField comparison, long value, int step) {
            AttributeTest.Operator operator = AttributeTests.operator(comparison);
            if (operator == AttributeTest.Operator.NOT_EQUAL) {
                throw comparison.mismatch("<, <=, =, >= or >");
            }
            if (operator != AttributeTest.Operator.LESS && operator != AttributeTest.Operator.AT_MOST) {
                low = Math.max(lowOr(0), operator == AttributeTest.Operator.GREATER ? value + step : value);
            }
            if (operator != AttributeTest.Operator.GREATER && operator != AttributeTest.Operator.AT_LEAST) {
                high = Math.min(highOr(Long.MAX_VALUE), operator == AttributeTest.Operator.LESS ? value - step : value);
            }
        }

        long lowOr(long otherwise) {
            return low == null ? otherwise : low;
        }

        long highOr(long otherwise) {
            return high == null ? otherwise : high;
        }

        boolean isEmpty() {
            return lowOr(0) > highOr(Long.MAX_VALUE);
        }

        /** A bit for each allowed value below {@code count}. */
        int mask(int count) {
            return IntStream.range(0, count)
                    .filter(value -> value >= lowOr(0) && value <= highOr(count))
                    .map(value -> 1 << value)
                    .sum();
        }
    }

    private final AllowedValues size = new AllowedValues();
    private final AllowedValues sinceFirst = new AllowedValues();
    private final AllowedValues sinceLast = new AllowedValues();
    private final AllowedValues hour = new AllowedValues();
    private final AllowedValues day = new AllowedValues();
    private boolean overnight;
    private int tests;

    private FiringRule() {}

    static FiringRule read(JsonField tests) {
        FiringRule rule = new FiringRule();
        tests.list().forEach(test -> rule.add(test, tests));
        if (rule.size.isEmpty()
                || rule.size.highOr(1) < 1
                || rule.sinceFirst.isEmpty()
                || rule.sinceLast.isEmpty()
                || rule.hours() == 0
                || rule.day.mask(7) == 0) {
            throw tests.error("expected tests that can hold together, but found that they never do");
        }
        return rule;
    }

    private void add(JsonField test, JsonField all) {
        JsonField attribute = test.get("attribute");
        JsonField comparison = test.get("comparison");
        JsonField value = test.get("value");
        switch (attribute.requiredText().toLowerCase(Locale.ROOT)) {
            case "size" -> size.narrow(comparison, (long) value.number(Bounds.COUNT), 1);
            case "large_wt" -> sinceFirst.narrow(comparison, Math.round(value.number(WAIT) * 1000), 0);
            case "ready_wt" -> sinceLast.narrow(comparison, Math.round(value.number(WAIT) * 1000), 0);
            case "daily_hour" -> {
                hour.narrow(comparison, (long) value.number(HOUR), 1);
                overnight = hour.lowOr(0) > hour.highOr(24) + 1 && !hasExactHour(all);
            }
            case "week_day" ->
                day.narrow(comparison, value.required(Weekdays::parse).ordinal(), 1);
            default -> throw attribute.mismatch("size, large_wt, ready_wt, daily_hour or week_day");
        }
        tests++;
    }

    private static boolean hasExactHour(JsonField tests) {
        return tests.list().stream()
                .anyMatch(other -> other.get("attribute").requiredText().equalsIgnoreCase("daily_hour")
                        && other.get("comparison").requiredText().startsWith("="));
    }

    /** A window that ends before it begins, such as from 22 to before 6, runs past midnight. */
    private int hours() {
        if (!overnight) {
            return hour.mask(24);
        }
        return IntStream.range(0, 24)
                .filter(value -> value >= hour.lowOr(0) || value <= hour.highOr(0))
                .map(value -> 1 << value)
                .sum();
    }

    boolean isEmpty() {
        return tests == 0;
    }

    Optional<Integer> maxSize() {
        return Optional.ofNullable(size.high).map(Long::intValue);
    }

    /** Two or more instances leave at the low end of a wait's range, a lone one at its high end. */
    Stream<ConditionGroup> groups() {
        int minSize = (int) Math.max(1, size.lowOr(1));
        ConditionGroup early = new ConditionGroup(
                minSize,
                Duration.ofMillis(sinceFirst.lowOr(0)),
                Duration.ofMillis(sinceLast.lowOr(0)),
                hours(),
                day.mask(7));
        ConditionGroup late = early.withSinceFirst(Duration.ofMillis(sinceFirst.highOr(sinceFirst.lowOr(0))))
                .withSinceLast(Duration.ofMillis(sinceLast.highOr(sinceLast.lowOr(0))));
        return minSize > 1 || late.equals(early) ? Stream.of(early) : Stream.of(early.withMinSize(2), late);
    }
}
