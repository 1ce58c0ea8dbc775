package io.batchfront.discovery.batching;

import io.batchfront.discovery.distribution.Interval;
import io.batchfront.discovery.flow.Link;
import io.batchfront.discovery.flow.ReplayedInstance;
import io.batchfront.discovery.log.Sample;
import io.batchfront.discovery.staff.Idleness;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Outside delays before a batched step, which a log without enablements shows only as part of the wait for the batch.
 * Each method gives the same batches with the enablements that such a delay would imply.
 */
final class HiddenDelays {
    /** Of instances that a batch left behind although they seemed ready. */
    private static final double LEAST_LEFT_BEHIND = 0.05;

    private static final double SHORTEST = 0.01;

    private HiddenDelays() {}

    /** A delay that is the same for all who come by one path is as long as the shortest waits. Empty if there is none. */
    static Optional<List<List<ObservedBatch>>> fixed(List<List<ObservedBatch>> pools) {
        Map<Link, DoubleStream.Builder> waits = new TreeMap<>();
        pools.forEach(pool -> pool.forEach(batch -> batch.members()
                .forEach(step -> waits.computeIfAbsent(step.link(), link -> DoubleStream.builder())
                        .add((double) (batch.first().start() - step.ready())))));
        Map<Link, Long> delays = new TreeMap<>();
        waits.forEach(
                (link, own) -> delays.put(link, (long) Sample.of(own.build()).quantile(SHORTEST)));
        delays.values().removeIf(delay -> delay <= Idleness.CHANGEOVER);
        return delays.isEmpty()
                ? Optional.empty()
                : Optional.of(delayed(pools, step -> delays.getOrDefault(step.link(), 0L)));
    }

    /** A delay that varies ended after the batch that a case missed, and before its own. Empty if few missed one. */
    static Optional<List<List<ObservedBatch>>> varying(List<List<ObservedBatch>> pools, Idleness idleness) {
        IdentityHashMap<ReplayedInstance, Interval> bounds = new IdentityHashMap<>();
        for (List<ObservedBatch> pool : pools) {
            long missed = Long.MIN_VALUE;
            for (ObservedBatch batch : pool.stream()
                    .sorted(Comparator.comparingLong(one -> one.first().start()))
                    .toList()) {
                for (ReplayedInstance step : batch.members()) {
                    long most = Math.max(0, batch.first().start() - step.ready());
                    bounds.put(
                            step,
                            new Interval(
                                    (double) Math.min(most, Math.max(missed, step.ready()) - step.ready()),
                                    (double) most));
                }
                missed = batch.earliestRelease(idleness);
            }
        }
        if (bounds.values().stream().filter(one -> one.least() > 0).count() < LEAST_LEFT_BEHIND * bounds.size()) {
            return Optional.empty();
        }
        IdentityHashMap<ReplayedInstance, Long> delays = new IdentityHashMap<>();
        for (List<ReplayedInstance> steps : pools.stream()
                .flatMap(pool -> ObservedBatch.steps(pool).stream())
                .collect(Collectors.groupingBy(ReplayedInstance::link))
                .values()) {
            double[] imputed = Interval.impute(steps.stream().map(bounds::get).toList());
            IntStream.range(0, imputed.length).forEach(at -> delays.put(steps.get(at), (long) imputed[at]));
        }
        return Optional.of(delayed(pools, step -> delays.getOrDefault(step, 0L)));
    }

    private static List<List<ObservedBatch>> delayed(
            List<List<ObservedBatch>> pools, ToLongFunction<ReplayedInstance> delay) {
        return pools.stream()
                .map(pool -> pool.stream().map(batch -> batch.delayed(delay)).toList())
                .toList();
    }
}
