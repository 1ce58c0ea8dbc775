package io.batchfront.discovery.staff;

import io.batchfront.discovery.calendar.OpenHours;
import io.batchfront.discovery.flow.Replay;
import io.batchfront.discovery.flow.ReplayedInstance;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.discovery.log.Sample;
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

    private static final double FLOOR = 0.02;
    private static final int ENOUGH_GAPS = 30;

    private static final long NO_BOUND = Long.MIN_VALUE;

    private final ShiftPlan shifts;
    private final Map<Integer, long[]> endsByResource = new HashMap<>();
    private final IdentityHashMap<LoggedInstance, Long> starts = new IdentityHashMap<>();

    private StartEstimator(Replay replay, ShiftPlan shifts) {
        this.shifts = shifts;
        replay.byResource()
                .forEach((resource, steps) -> endsByResource.put(
                        resource,
                        steps.stream()
                                .mapToLong(ReplayedInstance::end)
                                .sorted()
                                .distinct()
                                .toArray()));
        endsByResource.remove(LoggedInstance.NOBODY);
    }

    /** In a log with starts, an activity that never has one is a milestone, and takes no time. */
    public static EventLog complete(EventLog log, Replay replay, ShiftPlan shifts) {
        StartEstimator estimator = new StartEstimator(replay, shifts);
        boolean endsOnly = log.hasEndsOnly();
        for (List<ReplayedInstance> steps : replay.byActivity().values()) {
            if (endsOnly) {
                estimator.fromEnds(steps, log);
            } else {
                estimator.fromOtherInstances(steps, log);
            }
        }
        return log.with(log.traces().stream()
                .map(trace -> trace.with(
                        trace.instances().stream().map(estimator::started).toList()))
                .toList());
    }

    private LoggedInstance started(LoggedInstance instance) {
        Long start = starts.get(instance);
        return start == null ? instance : instance.startingAt(start);
    }

    private void fromOtherInstances(List<ReplayedInstance> steps, EventLog log) {
        double usual = Sample.of(steps.stream()
                        .map(ReplayedInstance::instance)
                        .filter(LoggedInstance::startKnown)
                        .mapToDouble(shifts::workingTime))
                .median();
        for (ReplayedInstance step : steps) {
            if (usual > 0 && !step.instance().startKnown()) {
                start(step, Math.max(ready(step, log), resourceFree(step)), usual * 1000);
            }
        }
    }

    private void fromEnds(List<ReplayedInstance> steps, EventLog log) {
        // Instances that one resource ends together were a batch, which could not start before its last member.
        Map<List<Long>, Long> batchReady = new HashMap<>();
        steps.forEach(step -> batchReady.merge(batchOf(step), ready(step, log), Math::max));
        ToLongFunction<ReplayedInstance> earliest =
                step -> Math.max(batchReady.getOrDefault(batchOf(step), NO_BOUND), resourceFree(step));
        Function<Predicate<ReplayedInstance>, Sample> longest = which -> Sample.of(steps.stream()
                .filter(which.and(step -> earliest.applyAsLong(step) != NO_BOUND))
                .mapToDouble(step -> shifts.hoursOf(step.instance()).between(earliest.applyAsLong(step), step.end())));
        Predicate<ReplayedInstance> opensCase = step -> ready(step, log) == NO_BOUND;
        Sample within = longest.apply(opensCase.negate());
        double usual = within.size() > 0 ? within.median() : busyPace(longest.apply(opensCase), log);
        for (ReplayedInstance step : steps) {
            start(step, earliest.applyAsLong(step), opensCase.test(step) ? usual : OUTLIER * usual);
        }
    }

    /**
     * How long a case's first step takes, from the gaps between its resource's ends. Most gaps are waits for the next
     * arrival. Only where the resource worked back to back do they pile up at a floor, which is the work itself. Without
     * such a pile, or where it would outweigh the rest of a case, the log does not tell, and the step takes no time.
     */
    private static double busyPace(Sample gaps, EventLog log) {
        double floor = gaps.quantile(FLOOR);
        double pace = gaps.quantile(BUSY_PACE);
        double spreadAtFloor = (pace - floor) / (BUSY_PACE - FLOOR);
        double usualSpread = (gaps.quantile(0.75) - gaps.quantile(0.25)) / 0.5;
        boolean piledUp = gaps.size() >= ENOUGH_GAPS && floor >= pace / 2 && spreadAtFloor < usualSpread / 2;
        if (!piledUp) {
            return 0;
        }
        double restOfCase = log.spansBetweenEnds().median() * 1000;
        return restOfCase == 0 || pace <= restOfCase ? pace : 0;
    }

    private static List<Long> batchOf(ReplayedInstance step) {
        LoggedInstance instance = step.instance();
        long owner = instance.resource() == LoggedInstance.NOBODY ? -1L - instance.caseId() : instance.resource();
        return List.of(owner, instance.end());
    }

    private void start(ReplayedInstance step, long earliest, double longestMillis) {
        OpenHours hours = shifts.hoursOf(step.instance());
        long start = Math.max(earliest, hours.reaching(hours.workingTimeAt(step.end()) - Math.round(longestMillis)));
        starts.put(step.instance(), Math.min(step.end(), hours.nextOpen(start)));
    }

    private static long ready(ReplayedInstance step, EventLog log) {
        LoggedInstance first =
                log.traces().get(step.instance().caseId()).instances().get(0);
        boolean opensCase = step.enabled() >= step.end() && first.equals(step.instance());
        return opensCase ? NO_BOUND : step.enabled();
    }

    private long resourceFree(ReplayedInstance step) {
        long[] ends = endsByResource.get(step.instance().resource());
        int own = ends == null ? 0 : Arrays.binarySearch(ends, step.end());
        return ends == null || own == 0 ? NO_BOUND : ends[own - 1];
    }
}
