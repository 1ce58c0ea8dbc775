package io.batchfront.discovery.batching;

import io.batchfront.discovery.flow.ReplayedInstance;
import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.discovery.staff.Idleness;
import io.batchfront.discovery.staff.ShiftPlan;
import io.batchfront.policy.Execution;
import io.batchfront.simulation.random.RandomKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Instances of one activity that one resource did together or back to back, in the order of their starts. */
record ObservedBatch(List<ReplayedInstance> members) {
    private static final int SAMPLE = 400;

    int size() {
        return members.size();
    }

    LoggedInstance first() {
        return members.get(0).instance();
    }

    long oldest() {
        return members.stream().mapToLong(ReplayedInstance::enabled).min().orElseThrow();
    }

    long newest() {
        return Math.min(
                first().start(),
                members.stream().mapToLong(ReplayedInstance::enabled).max().orElseThrow());
    }

    /** It was released between this time and its start. */
    long earliestRelease(Idleness idleness) {
        return Math.max(newest(), idleness.lastBefore(first()));
    }

    /** The same batch, if each member became ready only after a delay. */
    ObservedBatch delayed(ToLongFunction<ReplayedInstance> delay) {
        return new ObservedBatch(members.stream()
                .map(step -> new ReplayedInstance(
                        step.link(),
                        step.instance(),
                        Math.min(first().start(), step.ready() + delay.applyAsLong(step))))
                .toList());
    }

    static List<ReplayedInstance> steps(List<ObservedBatch> batches) {
        return batches.stream().flatMap(batch -> batch.members().stream()).toList();
    }

    /** Every step is in exactly one batch, if only of one. */
    static List<ObservedBatch> split(List<ReplayedInstance> steps, Execution execution, ShiftPlan shifts) {
        List<ReplayedInstance> byResource = new ArrayList<>(steps);
        byResource.sort(Comparator.comparingInt(
                        (ReplayedInstance step) -> step.instance().resource())
                .thenComparingLong(ReplayedInstance::start)
                .thenComparingLong(ReplayedInstance::end));
        List<ObservedBatch> batches = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= byResource.size(); next++) {
            if (next == byResource.size()
                    || !joins(
                            byResource.get(next), byResource.get(first), byResource.get(next - 1), execution, shifts)) {
                batches.add(new ObservedBatch(byResource.subList(first, next)));
                first = next;
            }
        }

        return batches;
    }

    private static boolean joins(
            ReplayedInstance step,
            ReplayedInstance first,
            ReplayedInstance last,
            Execution execution,
            ShiftPlan shifts) {
        if (step.instance().resource() != first.instance().resource()
                || step.instance().caseId() == last.instance().caseId()) {
            return false;
        }
        if (execution == Execution.PARALLEL) {
            long tolerance = Math.min(Idleness.CHANGEOVER, first.instance().elapsed() / 10);
            return step.start() - first.start() <= tolerance && Math.abs(step.end() - first.end()) <= tolerance;
        }
        return step.enabled() <= first.start()
                && step.start() >= last.end()
                && shifts.hoursOf(step.instance()).between(last.end(), step.start()) <= Idleness.CHANGEOVER;
    }

    /** Enough to judge a rule by, spread over the log without any rhythm that its batches might share. */
    static <T> List<T> sample(List<T> batches) {
        return batches.size() <= SAMPLE
                ? batches
                : IntStream.range(0, SAMPLE)
                        .mapToObj(draw -> batches.get(RandomKey.below(RandomKey.of(0, draw), batches.size())))
                        .toList();
    }

    /** The commonest size above 1; the larger of equally common ones. */
    static int usualSize(List<ObservedBatch> batches) {
        return bySize(batches).entrySet().stream()
                .filter(size -> size.getKey() > 1)
                .max(Comparator.comparingInt((Map.Entry<Integer, List<ObservedBatch>> size) ->
                                size.getValue().size())
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getKey)
                .orElse(1);
    }

    static SortedMap<Integer, List<ObservedBatch>> bySize(List<ObservedBatch> batches) {
        return new TreeMap<>(batches.stream().collect(Collectors.groupingBy(ObservedBatch::size)));
    }
}
