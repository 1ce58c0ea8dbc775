package io.batchfront.search.strategy.auto;

import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.ConditionKind;
import io.batchfront.policy.Rule;
import io.batchfront.search.space.RandomStream;
import io.batchfront.search.space.Rules;
import java.time.Duration;
import java.util.Objects;

/** Changes the numbers in a rule and keeps its form. A factor above one makes the pool wait longer. */
final class Tuning {

    private static final Duration SHORTEST_URGENT_WAIT = Duration.ofMinutes(10);

    private Tuning() {}

    /** One condition, by at least one step. */
    static Rule nudged(Rule rule, double factor, int hoursOnDuty, RandomStream random) {
        if (rule.isNone()) {
            return rule;
        }
        ConditionGroup group = random.oneOf(rule.groups());
        ConditionGroup nudged = switch (random.oneOf(ConditionKind.in(group))) {
            case MIN_SIZE -> group.withMinSize(Rules.moved(group.minSize(), factor));
            case SINCE_FIRST -> group.withSinceFirst(RoundWaits.moved(group.sinceFirst(), factor));
            case SINCE_LAST -> group.withSinceLast(RoundWaits.moved(group.sinceLast(), factor));
            case HOURS -> group.withHours(shifted(group.hours(), 24, factor, random));
            case DAYS -> group.withDays(shifted(group.days(), 7, factor, random));
            case RESOURCE_FREE -> group.withMinSize(Rules.moved(group.minSize(), factor));
            case AT -> group.withDepartures(Departures.moved(group.departures(), factor, hoursOnDuty, random));
            case SINCE_URGENT ->
                group.withSinceUrgent(movedFromZero(Objects.requireNonNull(group.sinceUrgent()), factor));
        };
        return Rules.replace(rule, group, nudged);
    }

    /** All sizes and waits. Sizes round at random, so that small ones move too. */
    static Rule scaled(Rule rule, double factor, RandomStream random) {
        return Rules.map(
                rule,
                group -> group.withMinSize(
                                group.minSize() == 1
                                        ? 1
                                        : Math.max(1, (int) (group.minSize() * factor + random.uniform())))
                        .withSinceFirst(RoundWaits.scaled(group.sinceFirst(), factor))
                        .withSinceLast(RoundWaits.scaled(group.sinceLast(), factor)));
    }

    /** "At once" is a step of its own. */
    private static Duration movedFromZero(Duration wait, double factor) {
        if (wait.isZero()) {
            return factor > 1 ? SHORTEST_URGENT_WAIT : wait;
        }
        return factor < 1 && wait.compareTo(SHORTEST_URGENT_WAIT) <= 0 ? Duration.ZERO : RoundWaits.moved(wait, factor);
    }

    /** Moves a schedule by one place, or makes its stretches longer or shorter at one end. */
    private static int shifted(int mask, int width, double factor, RandomStream random) {
        int by = random.chance(0.5) ? 1 : width - 1;
        int rotated = ((mask << by) | (mask >>> (width - by))) & ((1 << width) - 1);
        int resized = factor > 1 ? mask & rotated : mask | rotated;
        return resized == 0 || random.chance(0.5) ? rotated : resized;
    }
}
