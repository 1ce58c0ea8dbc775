package io.batchfront.discovery.batching;

import io.batchfront.discovery.distribution.FittedDistribution;
import io.batchfront.discovery.log.Sample;
import io.batchfront.discovery.staff.ShiftPlan;
import io.batchfront.policy.BatchOption;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Execution;
import io.batchfront.policy.StepTable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How long batches take.
 *
 * @param single the working time of an instance on its own
 * @param options the execution, and what else makes a batch take longer or shorter than its members
 * @param timeSaved the share of working time saved against doing every instance on its own
 */
record BatchDurations(FittedDistribution single, BatchOptions options, double timeSaved) {
    private static final int ENOUGH = 5;
    private static final double NOTICEABLE = 0.05;
    private static final int STANDARD_ERRORS = 3;

    /** A straight line must leave no more than this share of the squared error to be believed beyond the sizes seen. */
    private static final double STRAIGHT = 0.8;

    static BatchDurations of(List<ObservedBatch> batches, Execution execution, ShiftPlan shifts) {
        if (execution == Execution.SEQUENTIAL) {
            return bySize(batches, execution, setupTime(batches, shifts), shifts);
        }
        BatchDurations parallel = bySize(batches, execution, 0, shifts);
        return parallel.growing(batches, batch -> shifts.workingTime(batch.first()))
                .orElse(parallel);
    }

    /** In seconds: by how much the first of a sequence takes longer than the others. */
    private static long setupTime(List<ObservedBatch> batches, ShiftPlan shifts) {
        Sample first = Sample.of(batches.stream()
                .filter(batch -> batch.size() > 1)
                .mapToDouble(batch -> shifts.workingTime(batch.first())));
        Sample others = Sample.of(batches.stream()
                .flatMap(batch -> batch.members().stream().skip(1))
                .mapToDouble(step -> shifts.workingTime(step.instance())));
        return first.size() >= ENOUGH && first.mean() > others.mean() && differs(first, others.mean(), others)
                ? Math.round(first.mean() - others.mean())
                : 0;
    }

    private static boolean differs(Sample observed, double expected, Sample basis) {
        double chance = STANDARD_ERRORS * StrictMath.hypot(observed.standardError(), basis.standardError());
        return Math.abs(observed.mean() - expected) > Math.max(chance, NOTICEABLE * expected);
    }

    /** Hybrid batches, where each member adds to the time, if a straight line fits better than the longest member does. */
    private Optional<BatchDurations> growing(List<ObservedBatch> batches, ToDoubleFunction<ObservedBatch> time) {
        List<ObservedBatch> several =
                batches.stream().filter(batch -> batch.size() > 1).toList();
        Sample sizes = Sample.of(several, ObservedBatch::size);
        if (several.size() < 2 * ENOUGH || sizes.deviation() == 0) {
            return Optional.empty();
        }
        double meanSize = sizes.mean();
        double meanTime = Sample.of(several, time).mean();
        double slope = Math.min(
                meanTime / meanSize,
                Sample.of(several, batch -> (batch.size() - meanSize) * time.applyAsDouble(batch))
                                .sum()
                        / Sample.of(several, batch -> square(batch.size() - meanSize))
                                .sum());
        long setup = Math.round(meanTime - slope * meanSize);
        Map<Integer, Double> longest = new HashMap<>();
        double onLine = Sample.of(several, batch -> square(time.applyAsDouble(batch) - setup - slope * batch.size()))
                .sum();
        double asLongest = Sample.of(
                        several,
                        batch -> square(time.applyAsDouble(batch)
                                - longest.computeIfAbsent(batch.size(), single::meanOfLargest)))
                .sum();
        if (slope * sizes.deviation() <= NOTICEABLE * meanTime || onLine > STRAIGHT * asLongest) {
            return Optional.empty();
        }
        Sample alone =
                Sample.of(batches.stream().filter(batch -> batch.size() == 1).mapToDouble(time));
        double mean = Math.max(slope, Math.min(2 * slope, alone.mean() - setup));
        double factor = Math.round(100 * slope / mean) / 100.0;
        Sample members = Sample.of(
                batches, batch -> Math.max(0, time.applyAsDouble(batch) - setup) / Math.max(1, factor * batch.size()));
        return Optional.of(new BatchDurations(
                FittedDistribution.of(members).withMean(mean),
                BatchOptions.DEFAULT
                        .withExecution(Execution.HYBRID)
                        .with(BatchOption.FACTOR, factor)
                        .withSetupTime(Duration.ofSeconds(setup)),
                saved(Sample.of(batches, time).sum(), setup + mean, batches)));
    }

    /** The smallest size that is seen often stands for unbatched work. */
    private static BatchDurations bySize(
            List<ObservedBatch> batches, Execution execution, long setup, ShiftPlan shifts) {
        boolean parallel = execution == Execution.PARALLEL;
        Function<List<ObservedBatch>, Sample> times = some -> Sample.of(some.stream()
                .flatMapToDouble(batch -> IntStream.range(0, parallel ? 1 : batch.size())
                        .mapToDouble(member -> Math.max(
                                0,
                                shifts.workingTime(batch.members().get(member).instance())
                                        - (member == 0 ? setup : 0)))));
        SortedMap<Integer, List<ObservedBatch>> bySize = ObservedBatch.bySize(batches);
        int base = bySize.entrySet().stream()
                .filter(size -> size.getValue().size() >= Math.max(ENOUGH, batches.size() / 10))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(ObservedBatch.usualSize(batches));
        Sample baseTimes = times.apply(bySize.getOrDefault(base, List.of()));
        FittedDistribution single = FittedDistribution.ofLargest(baseTimes, parallel ? base : 1);
        List<StepTable.Step> steps = new ArrayList<>(List.of(new StepTable.Step(1, 1)));
        List<ObservedBatch> pending = new ArrayList<>();
        for (List<ObservedBatch> ofSize : bySize.tailMap(base + 1).values()) {
            pending.addAll(ofSize);
            if (pending.size() >= ENOUGH && single.mean() > 0) {
                Sample observed = times.apply(pending);
                double plain = parallel
                        ? Sample.of(pending, batch -> single.meanOfLargest(batch.size()))
                                .mean()
                        : single.mean();
                double expected = plain * steps.get(steps.size() - 1).value();
                if (differs(observed, expected, baseTimes)) {
                    steps.add(new StepTable.Step(
                            pending.get(0).size(), Math.max(1, Math.round(100 * observed.mean() / plain)) / 100.0));
                }
                pending.clear();
            }
        }
        Sample all = times.apply(batches);
        FittedDistribution fit = parallel || steps.size() > 1 ? single : FittedDistribution.of(all);
        return new BatchDurations(
                fit,
                BatchOptions.DEFAULT
                        .withExecution(execution)
                        .withDurationScale(new StepTable(steps))
                        .withSetupTime(Duration.ofSeconds(setup)),
                saved(all.sum() + setup * batches.size(), setup + fit.mean(), batches));
    }

    private static double saved(double work, double single, List<ObservedBatch> batches) {
        double alone = single * batches.stream().mapToInt(ObservedBatch::size).sum();
        return alone > 0 ? 1 - work / alone : 0;
    }

    private static double square(double value) {
        return value * value;
    }
}
