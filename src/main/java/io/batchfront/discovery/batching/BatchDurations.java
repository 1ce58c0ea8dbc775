package io.batchfront.discovery.batching;

import io.batchfront.discovery.distribution.FittedDistribution;
import io.batchfront.discovery.log.Sample;
import io.batchfront.discovery.staff.ShiftPlan;
import io.batchfront.policy.Execution;
import io.batchfront.policy.StepTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;

/**
 * How long batches take.
 *
 * @param single the working time of an instance on its own
 * @param scale by size: how much longer or shorter members take than that
 * @param timeSaved the share of working time saved against doing every instance on its own
 */
record BatchDurations(FittedDistribution single, StepTable scale, double timeSaved) {
    private static final int ENOUGH = 5;
    private static final double NOTICEABLE = 0.05;
    private static final int STANDARD_ERRORS = 3;

    /** The smallest size that is seen often stands for unbatched work. */
    static BatchDurations of(List<ObservedBatch> batches, Execution execution, ShiftPlan shifts) {
        boolean parallel = execution == Execution.PARALLEL;
        Function<List<ObservedBatch>, Sample> times = some -> Sample.of(some.stream()
                .flatMap(batch -> batch.members().stream().limit(parallel ? 1 : batch.size()))
                .mapToDouble(step -> shifts.workingTime(step.instance())));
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
                double chance = STANDARD_ERRORS * StrictMath.hypot(observed.standardError(), baseTimes.standardError());
                if (Math.abs(observed.mean() - expected) > Math.max(chance, NOTICEABLE * expected)) {
                    steps.add(new StepTable.Step(
                            pending.get(0).size(), Math.max(1, Math.round(100 * observed.mean() / plain)) / 100.0));
                }
                pending.clear();
            }
        }
        Sample all = times.apply(batches);
        FittedDistribution fit = parallel || steps.size() > 1 ? single : FittedDistribution.of(all);
        double alone =
                fit.mean() * batches.stream().mapToInt(ObservedBatch::size).sum();
        return new BatchDurations(fit, new StepTable(steps), alone > 0 ? 1 - all.sum() / alone : 0);
    }
}
