package io.batchfront.discovery.batching;

import io.batchfront.discovery.distribution.FittedDistribution;
import io.batchfront.discovery.flow.ReplayedInstance;
import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.discovery.log.Sample;
import io.batchfront.discovery.staff.Idleness;
import io.batchfront.discovery.staff.ShiftPlan;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Execution;
import io.batchfront.policy.Rule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the activities that a log batches on purpose, as opposed to those at which work merely queues. */
public final class Batching {
    private static final int LEAST_BATCHES = 3;
    private static final double LEAST_PARALLEL_SHARE = 0.25;
    private static final double LEAST_SEQUENTIAL_SHARE = 0.5;

    /** A queue is also worked off back to back, but never while its resource is idle. */
    private static final double LEAST_HELD_BACK = 1.0 / 3;

    /** Of the error of having no rule. Simultaneous work is evidence in itself; a sequence needs a convincing rule. */
    private static final double MOST_PARALLEL_ERROR = 0.8;

    private static final double MOST_SEQUENTIAL_ERROR = 0.3;

    /** Chance does not give this share of batches the same size. */
    private static final double UNIFORM_SIZES = 0.7;

    private static final double PRICE_OF_A_GROUP = 0.02;

    private final List<ObservedBatching> batched = new ArrayList<>();
    private final Map<Integer, FittedDistribution> durations = new TreeMap<>();
    private final IdentityHashMap<LoggedInstance, Long> releases = new IdentityHashMap<>();

    /** Looks at the steps of each of the given activities. */
    public Batching(Collection<List<ReplayedInstance>> activities, ShiftPlan shifts, Idleness idleness) {
        for (List<ReplayedInstance> steps : activities) {
            if (!detect(steps, Execution.PARALLEL, shifts, idleness)) {
                detect(steps, Execution.SEQUENTIAL, shifts, idleness);
            }
        }
    }

    public List<ObservedBatching> batched() {
        return List.copyOf(batched);
    }

    /** By batched activity: the working time of one instance on its own. */
    public Map<Integer, FittedDistribution> durations() {
        return Collections.unmodifiableMap(durations);
    }

    /** Until when batching explains the step's wait; its enablement if it does not. */
    public long released(ReplayedInstance step) {
        return releases.getOrDefault(step.instance(), step.enabled());
    }

    private boolean detect(List<ReplayedInstance> steps, Execution execution, ShiftPlan shifts, Idleness idleness) {
        boolean parallel = execution == Execution.PARALLEL;
        List<ObservedBatch> batches = ObservedBatch.split(steps, execution, shifts);
        List<ObservedBatch> real =
                batches.stream().filter(batch -> batch.size() > 1).toList();
        Sample sizes = Sample.of(real, ObservedBatch::size);
        double share = sizes.sum() / steps.size();
        long heldBack = real.stream()
                .filter(batch -> idleness.lastBefore(batch.first()) > batch.oldest() + Idleness.CHANGEOVER)
                .count();
        if (real.size() < LEAST_BATCHES
                || share < (parallel ? LEAST_PARALLEL_SHARE : LEAST_SEQUENTIAL_SHARE)
                || (!parallel && heldBack < LEAST_HELD_BACK * real.size())) {
            return false;
        }
        RuleReplay replay = new RuleReplay(batches, idleness);
        Rule rule = bestRule(batches, replay, parallel ? MOST_PARALLEL_ERROR : MOST_SEQUENTIAL_ERROR);
        if (rule.isNone()) {
            return false;
        }
        BatchDurations times = BatchDurations.of(batches, execution, shifts);
        BatchOptions options = BatchOptions.DEFAULT
                .withExecution(execution)
                .withDurationScale(times.scale())
                .withMaxSize(Math.max(BatchOptions.DEFAULT.maxSize(), (int) sizes.quantile(1)));
        batched.add(
                new ObservedBatching(steps.get(0).activity(), rule, options, share, sizes.mean(), times.timeSaved()));
        durations.put(steps.get(0).activity(), times.single());
        for (ObservedBatch batch : batches) {
            long released = Math.min(
                    batch.first().start(),
                    Math.max(batch.newest(), replay.release(rule, batch).time()));
            batch.members().forEach(step -> releases.put(step.instance(), Math.max(released, step.enabled())));
        }
        return true;
    }

    private static Rule bestRule(List<ObservedBatch> batches, RuleReplay replay, double mostError) {
        Rule best = Rule.NONE;
        double least = mostError * replay.error(Rule.NONE);
        for (Rule rule : CandidateRules.of(ObservedBatch.sample(batches))) {
            double error =
                    replay.error(rule) + PRICE_OF_A_GROUP * (rule.groups().size() - 1);
            if (error < least) {
                least = error;
                best = rule;
            }
        }
        int usual = ObservedBatch.usualSize(batches);
        boolean uniform =
                batches.stream().filter(batch -> batch.size() == usual).count() >= UNIFORM_SIZES * batches.size();
        return best.isNone() && uniform ? Rule.of(ConditionGroup.ALWAYS.withMinSize(usual)) : best;
    }
}
