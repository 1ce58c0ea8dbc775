package io.batchfront.discovery.batching;

import io.batchfront.discovery.flow.ReplayedInstance;
import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.discovery.log.Sample;
import io.batchfront.discovery.staff.Idleness;
import io.batchfront.discovery.staff.ShiftPlan;
import io.batchfront.policy.Execution;
import io.batchfront.simulation.random.RandomKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Instances of one activity that one resource did together or back to back, in the order of their starts. */
record ObservedBatch(List<ReplayedInstance> members) {
    private static final int SAMPLE = 400;
    private static final int ENOUGH_SET_UPS = 20;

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
        if (execution == Execution.PARALLEL) {
            return runs(byResource, (run, step) -> isSimultaneous(run.get(0), step));
        }
        List<ObservedBatch> sequences =
                runs(byResource, (run, step) -> step.enabled() <= run.get(0).start() && follows(run, step, shifts));
        // Batches that queued for their resource look like one long sequence, unless each begins with a set-up.
        OptionalDouble withSetUp = shortestWithSetUp(sequences, shifts);
        return withSetUp.isEmpty()
                ? sequences
                : runs(
                        byResource,
                        (run, step) -> shifts.workingTime(step.instance()) < withSetUp.getAsDouble()
                                && follows(run, step, shifts));
    }

    private static List<ObservedBatch> runs(
            List<ReplayedInstance> byResource, BiPredicate<List<ReplayedInstance>, ReplayedInstance> joins) {
        List<ObservedBatch> batches = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= byResource.size(); next++) {
            List<ReplayedInstance> run = byResource.subList(first, next);
            LoggedInstance last = byResource.get(next - 1).instance();
            if (next == byResource.size()
                    || byResource.get(next).instance().resource() != last.resource()
                    || byResource.get(next).instance().caseId() == last.caseId()
                    || !joins.test(run, byResource.get(next))) {
                batches.add(new ObservedBatch(run));
                first = next;
            }
        }
        return batches;
    }

    private static boolean isSimultaneous(ReplayedInstance first, ReplayedInstance step) {
        long tolerance = Math.min(Idleness.CHANGEOVER, first.instance().elapsed() / 10);
        return step.start() - first.start() <= tolerance && Math.abs(step.end() - first.end()) <= tolerance;
    }

    private static boolean follows(List<ReplayedInstance> run, ReplayedInstance step, ShiftPlan shifts) {
        long end = run.get(run.size() - 1).end();
        return step.start() >= end && shifts.hoursOf(step.instance()).between(end, step.start()) <= Idleness.CHANGEOVER;
    }

    /** The working time from which an instance includes a set-up; empty unless first members are unmistakably longer than others. */
    static OptionalDouble shortestWithSetUp(List<ObservedBatch> sequences, ShiftPlan shifts) {
        Sample firsts = Sample.of(sequences.stream()
                .filter(sequence -> sequence.size() > 1)
                .mapToDouble(sequence -> shifts.workingTime(sequence.first())));
        Sample others = Sample.of(sequences.stream()
                .flatMap(sequence -> sequence.members.stream().skip(1))
                .mapToDouble(step -> shifts.workingTime(step.instance())));
        // Some sequences begin within a batch, so only the upper half of the first members tells their spread.
        double half = (firsts.median() - others.median()) / 2;
        return firsts.size() >= ENOUGH_SET_UPS
                        && half > firsts.quantile(0.98) - firsts.median()
                        && others.median() - others.quantile(0.02) < half
                ? OptionalDouble.of(others.median() + half)
                : OptionalDouble.empty();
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
