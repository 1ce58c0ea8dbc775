package io.batchfront.discovery.staff;

import io.batchfront.discovery.fit.OpenHours;
import io.batchfront.discovery.flow.Replay;
import io.batchfront.discovery.flow.Step;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.Instance;
import io.batchfront.discovery.log.Sample;
import io.batchfront.discovery.log.Trace;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/** Gives a start to instances that have only an end: when the case was ready and the resource had finished other work. */
public final class StartEstimator {
    /** Beyond this many times its activity's median, an estimate holds waiting rather than work. */
    private static final int OUTLIER = 5;

    /** With no earlier work in the case, only a busy resource's pace tells how long an activity takes. */
    private static final double BUSY_PACE = 0.1;

    private static final long NO_BOUND = Long.MIN_VALUE;

    private final Rota rota;
    private final Map<Integer, long[]> endsByResource = new HashMap<>();
    private final IdentityHashMap<Instance, Long> starts = new IdentityHashMap<>();

    private StartEstimator(Replay replay, Rota rota) {
        this.rota = rota;
        replay.byResource()
                .forEach((resource, steps) -> endsByResource.put(
                        resource,
                        steps.stream().mapToLong(Step::end).sorted().distinct().toArray()));
        endsByResource.remove(Instance.NOBODY);
    }

    /** In a log with starts, an activity that never has one is a milestone, and takes no time. */
    public static EventLog complete(EventLog log, Replay replay, Rota rota) {
        StartEstimator estimator = new StartEstimator(replay, rota);
        boolean endsOnly = log.instances().noneMatch(Instance::startKnown);
        for (List<Step> steps : replay.byActivity().values()) {
            if (endsOnly) {
                estimator.fromEnds(steps, log);
            } else {
                estimator.fromOtherInstances(steps, log);
            }
        }
        return log.with(log.traces().stream()
                .map(trace -> new Trace(
                        trace.instances().stream().map(estimator::started).toList()))
                .toList());
    }

    private Instance started(Instance instance) {
        Long start = starts.get(instance);
        return start == null ? instance : instance.startingAt(start);
    }

    private void fromOtherInstances(List<Step> steps, EventLog log) {
        double usual = Sample.of(steps.stream()
                        .map(Step::instance)
                        .filter(Instance::startKnown)
                        .mapToDouble(rota::workingTime))
                .median();
        for (Step step : steps) {
            if (usual > 0 && !step.instance().startKnown()) {
                start(step, Math.max(ready(step, log), resourceFree(step)), usual * 1000);
            }
        }
    }

    private void fromEnds(List<Step> steps, EventLog log) {
        // Instances that one resource ends together were a batch, which could not start before its last member.
        Map<List<Long>, Long> batchReady = new HashMap<>();
        steps.forEach(step -> batchReady.merge(batchOf(step), ready(step, log), Math::max));
        ToLongFunction<Step> earliest =
                step -> Math.max(batchReady.getOrDefault(batchOf(step), NO_BOUND), resourceFree(step));
        Function<Predicate<Step>, Sample> longest = which -> Sample.of(steps.stream()
                .filter(which.and(step -> earliest.applyAsLong(step) != NO_BOUND))
                .mapToDouble(step -> rota.hoursOf(step.instance()).between(earliest.applyAsLong(step), step.end())));
        Predicate<Step> opensCase = step -> ready(step, log) == NO_BOUND;
        Sample within = longest.apply(opensCase.negate());
        double usual =
                within.size() > 0 ? within.median() : longest.apply(opensCase).quantile(BUSY_PACE);
        for (Step step : steps) {
            start(step, earliest.applyAsLong(step), opensCase.test(step) ? usual : OUTLIER * usual);
        }
    }

    private static List<Long> batchOf(Step step) {
        Instance instance = step.instance();
        long owner = instance.resource() == Instance.NOBODY ? -1L - instance.caseId() : instance.resource();
        return List.of(owner, instance.end());
    }

    private void start(Step step, long earliest, double longestMillis) {
        OpenHours hours = rota.hoursOf(step.instance());
        long start = Math.max(earliest, hours.reaching(hours.workingTimeAt(step.end()) - Math.round(longestMillis)));
        starts.put(step.instance(), Math.min(step.end(), hours.nextOpen(start)));
    }

    private static long ready(Step step, EventLog log) {
        Instance first = log.traces().get(step.instance().caseId()).instances().get(0);
        boolean opensCase = step.enabled() >= step.end() && first.equals(step.instance());
        return opensCase ? NO_BOUND : step.enabled();
    }

    private long resourceFree(Step step) {
        long[] ends = endsByResource.get(step.instance().resource());
        int own = ends == null ? 0 : Arrays.binarySearch(ends, step.end());
        return ends == null || own == 0 ? NO_BOUND : ends[own - 1];
    }
}
