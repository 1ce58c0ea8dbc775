package io.batchfront.coordinator.run;

import io.batchfront.search.Member;
import java.time.Duration;
import java.util.List;

/**
 * How long a search waits between running updates. Writing, storing and publishing a front costs in proportion to its
 * rules, and is most of a coordinator's own work, so large fronts come less often.
 */
record UpdateThrottle(Duration interval) {
    /** About 100 kB of JSON. */
    private static final double RULES_PER_INTERVAL = 300;

    private static final double MOST_INTERVALS = 5;

    long nanosAfter(List<Member> front) {
        long rules = front.stream()
                .flatMap(member -> member.policy().rules().stream())
                .filter(rule -> !rule.isNone())
                .count();
        return (long) (interval.toNanos() * Math.max(1, Math.min(MOST_INTERVALS, rules / RULES_PER_INTERVAL)));
    }
}
