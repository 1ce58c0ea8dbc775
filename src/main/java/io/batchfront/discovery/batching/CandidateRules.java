package io.batchfront.discovery.batching;

import io.batchfront.discovery.log.Sample;
import io.batchfront.model.calendar.Week;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Rule;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rules that might have released some batches: a size, a wait, a schedule, or a size with one of the others. */
final class CandidateRules {
    private static final double[] QUANTILES = {0.1, 0.3, 0.5, 0.7, 0.9};

    /** The share of batches from which an hour or a day belongs to a schedule. */
    private static final double SCHEDULED = 0.08;

    private CandidateRules() {}

    /** The simplest come first. */
    static List<Rule> of(List<ObservedBatch> batches) {
        Sample observedSizes = Sample.of(batches, ObservedBatch::size);
        List<ConditionGroup> sizes = DoubleStream.of(
                        ObservedBatch.usualSize(batches),
                        observedSizes.median(),
                        observedSizes.quantile(0.9),
                        observedSizes.quantile(1))
                .filter(size -> size > 1)
                .distinct()
                .mapToObj(size -> ConditionGroup.ALWAYS.withMinSize((int) size))
                .toList();
        List<Rule> rules = new ArrayList<>();
        sizes.forEach(size -> rules.add(Rule.of(size)));
        timings(batches).forEach(timing -> rules.add(Rule.of(timing)));
        for (ConditionGroup size : sizes) {
            timings(batches.stream()
                            .filter(batch -> batch.size() < size.minSize())
                            .toList())
                    .forEach(timing -> rules.add(Rule.of(size, timing)));
        }
        return rules;
    }

    private static List<ConditionGroup> timings(List<ObservedBatch> batches) {
        List<ConditionGroup> groups = new ArrayList<>();
        waits(batches, ObservedBatch::oldest).forEach(wait -> groups.add(ConditionGroup.ALWAYS.withSinceFirst(wait)));
        waits(batches, ObservedBatch::newest).forEach(wait -> groups.add(ConditionGroup.ALWAYS.withSinceLast(wait)));
        int hours = peaks(batches, RuleReplay::hourOf, 24);
        int days = peaks(batches, RuleReplay::dayOf, 7);
        groups.add(ConditionGroup.ALWAYS.withHours(hours));
        groups.add(ConditionGroup.ALWAYS.withDays(days));
        groups.add(ConditionGroup.ALWAYS.withHours(hours).withDays(days));
        groups.removeIf(ConditionGroup.ALWAYS::equals);
        return groups;
    }

    private static Stream<Duration> waits(List<ObservedBatch> batches, ToLongFunction<ObservedBatch> since) {
        Sample waits = Sample.of(batches, batch -> batch.first().start() - since.applyAsLong(batch));
        return DoubleStream.of(QUANTILES)
                .mapToLong(share -> Math.max(1, Math.round(waits.quantile(share) / Week.MINUTE)))
                .distinct()
                .mapToObj(Duration::ofMinutes);
    }

    /** A mask of the hours or days in which batches start; all of them if none stands out. */
    private static int peaks(List<ObservedBatch> batches, LongToIntFunction slotOf, int slots) {
        int[] starts = new int[slots];
        batches.stream()
                .filter(batch -> batch.size() > 1)
                .forEach(batch -> starts[slotOf.applyAsInt(batch.first().start())]++);
        int all = Arrays.stream(starts).sum();
        int mask = IntStream.range(0, slots)
                .filter(slot -> starts[slot] > SCHEDULED * all)
                .map(slot -> 1 << slot)
                .sum();
        return mask == 0 ? (1 << slots) - 1 : mask;
    }
}
