package io.batchfront.search.finish;

import io.batchfront.policy.Condition;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Rule;
import io.batchfront.search.space.Rules;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;

/** The sizes and waits that a person would write down. */
final class RoundNumbers {
    private static final long[] SIZES = {
        1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90, 100
    };
    private static final long[] MINUTES = {1, 2, 3, 5, 10, 15, 20, 30, 45, 60, 90};
    private static final long[] HOURS = {2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 20, 24, 36, 48};

    private RoundNumbers() {}

    static Rule of(Rule rule) {
        return Rules.map(
                rule,
                group -> ConditionGroup.of(
                        group.conditions().stream().map(RoundNumbers::of).toList()));
    }

    private static Condition of(Condition condition) {
        return switch (condition.kind()) {
            case MIN_SIZE ->
                condition.kind().of(nearest(SIZES, (double) condition.numbers()[0], 10));
            case SINCE_FIRST, SINCE_LAST, SINCE_URGENT ->
                condition
                        .kind()
                        .of(wait(Duration.ofMillis(condition.numbers()[0])).toMillis());
            case HOURS, DAYS, RESOURCE_FREE, AT -> condition;
        };
    }

    private static Duration wait(Duration wait) {
        double minutes = wait.toSeconds() / 60.0;
        if (wait.isZero()) {
            return wait;
        }
        return minutes <= 105
                ? Duration.ofMinutes(nearest(MINUTES, minutes, 60))
                : Duration.ofHours(nearest(HOURS, minutes / 60, 24));
    }

    /** Past the last of the round values come the multiples of the step. */
    private static long nearest(long[] round, double value, long step) {
        if (value > round[round.length - 1]) {
            return Math.round(value / step) * step;
        }
        return Arrays.stream(round)
                .boxed()
                .min(Comparator.comparingDouble(each -> Math.abs(each - value)))
                .orElseThrow();
    }
}
