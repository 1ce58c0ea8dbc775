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

/** The rules that might have released some batches: a size, a free resource, a wait or a schedule, alone or in pairs. */
final class CandidateRules {
    private static final double[] QUANTILES = {0.03, 0.1, 0.3, 0.5, 0.7, 0.9};
    /** The share of batches from which an hour or a day belongs to a schedule. */
    private static final double SCHEDULED = 0.08;

    private static final ConditionGroup WHEN = ConditionGroup.ALWAYS;
    private static final ConditionGroup WHEN_FREE = WHEN.withResourceFree();

    private CandidateRules() {}

    /** Of rules that are equally good and equally simple, the likeliest come first. */
    static List<Rule> of(List<ObservedBatch> batches) {
        Sample observed = Sample.of(batches, ObservedBatch::size);
        int smallest = (int) observed.quantile(QUANTILES[0]);
        List<Integer> sizes = DoubleStream.of(
                        ObservedBatch.usualSize(batches),
                        smallest,
                        observed.quantile(0.1),
                        observed.median(),
                        observed.quantile(0.9),
                        observed.quantile(1))
                .mapToObj(size -> (int) size)
                .filter(size -> size > 1)
                .distinct()
                .toList();
        List<ConditionGroup> groups = new ArrayList<>(List.of(WHEN, WHEN_FREE));
        sizes.forEach(size -> groups.addAll(List.of(WHEN.withMinSize(size), WHEN_FREE.withMinSize(size))));
        for (ConditionGroup timing : timings(batches)) {
            groups.addAll(List.of(timing, timing.withResourceFree(), timing.withMinSize(smallest)));
        }
        List<Rule> rules =
                new ArrayList<>(groups.stream().distinct().map(Rule::of).toList());
        for (int size : sizes) {
            for (ConditionGroup timing : timings(
                    batches.stream().filter(batch -> batch.size() < size).toList())) {
                rules.add(Rule.of(WHEN.withMinSize(size), timing));
                if (!timing.isScheduled() && timing.sinceLast().isZero()) {
                    rules.add(Rule.of(WHEN_FREE.withMinSize(size), timing));
                    rules.add(Rule.of(WHEN_FREE.withMinSize(size), timing.withResourceFree()));
                }
            }
        }
        return rules;
    }

    private static List<ConditionGroup> timings(List<ObservedBatch> batches) {
        if (batches.isEmpty()) {
            return List.of();
        }
        List<ConditionGroup> groups = new ArrayList<>();
        int hours = peaks(batches, time -> Math.floorMod(time, Week.DAY) / Week.HOUR, 24);
        int days = peaks(batches, time -> Math.floorMod(time, Week.LENGTH) / Week.DAY, 7);
        for (List<Integer> times : DepartureTimes.of(batches)) {
            groups.add(WHEN.withDepartures(times));
            groups.add(WHEN.withDepartures(times).withDays(days));
        }
        List<ObservedBatch> sample = ObservedBatch.sample(batches);
        waits(sample, ObservedBatch::oldest).forEach(wait -> groups.add(WHEN.withSinceFirst(wait)));
        waits(sample, ObservedBatch::newest).forEach(wait -> groups.add(WHEN.withSinceLast(wait)));
        groups.addAll(List.of(
                WHEN.withHours(hours),
                WHEN.withDays(days),
                WHEN.withHours(hours).withDays(days)));
        groups.removeIf(WHEN::equals);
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
