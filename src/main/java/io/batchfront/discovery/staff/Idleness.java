package io.batchfront.discovery.staff;

import io.batchfront.discovery.calendar.OpenHours;
import io.batchfront.discovery.flow.Replay;
import io.batchfront.discovery.flow.ReplayedInstance;
import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.model.calendar.Week;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/** When resources were on duty with nothing to do. A case that waited at such a time waited for something else. */
public final class Idleness {
    /** A shorter gap between two pieces of work is the change from one to the next. */
    public static final long CHANGEOVER = Week.MINUTE;

    /**
     * One resource's work, in the order of its starts.
     *
     * @param freeSince when the work before each ended
     * @param busySince when the stretch of unbroken work began that each is part of
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Timeline(long[] starts, long[] freeSince, long[] busySince) {
        int indexOf(LoggedInstance instance) {
            return Arrays.binarySearch(starts, instance.start());
        }
    }

    private final ShiftPlan shifts;
    private final Map<Integer, List<ReplayedInstance>> work;
    private final ToLongFunction<ReplayedInstance> teardown;
    private final Map<Integer, Timeline> timelines = new HashMap<>();

    public Idleness(Replay replay, ShiftPlan shifts) {
        this(shifts, replay.byResource(), step -> 0);
        work.remove(LoggedInstance.NOBODY);
    }

    private Idleness(
            ShiftPlan shifts, Map<Integer, List<ReplayedInstance>> work, ToLongFunction<ReplayedInstance> teardown) {
        this.shifts = shifts;
        this.work = work;
        this.teardown = teardown;
    }

    /** The same if each batch of one activity keeps its resource this much longer. Its batches without a resource share one. */
    public Idleness withBatches(List<ReplayedInstance> steps, long teardownMillis) {
        Map<Integer, List<ReplayedInstance>> all = new HashMap<>(work);
        all.put(
                LoggedInstance.NOBODY,
                steps.stream()
                        .filter(step -> step.instance().resource() == LoggedInstance.NOBODY)
                        .toList());
        int activity = steps.get(0).activity();
        return new Idleness(shifts, all, step -> step.activity() == activity ? teardownMillis : 0);
    }

    /** The last time, up to the instance's start, at which its resource could have begun it and did not. */
    public long lastBefore(LoggedInstance instance) {
        long busySince = instance.start();
        if (work.containsKey(instance.resource())) {
            Timeline timeline = timelineOf(instance);
            busySince = timeline.busySince()[timeline.indexOf(instance)];
        }
        OpenHours hours = shifts.hoursOf(instance);
        return hours.reaching(hours.workingTimeAt(busySince));
    }

    /** When its resource had finished what it did before; never after the start. For an instance of {@link #withBatches}. */
    public long freeSince(LoggedInstance instance) {
        Timeline timeline = timelineOf(instance);
        return Math.min(instance.start(), timeline.freeSince()[timeline.indexOf(instance)]);
    }

    private Timeline timelineOf(LoggedInstance instance) {
        return timelines.computeIfAbsent(
                instance.resource(), resource -> timeline(new ArrayList<>(work.getOrDefault(resource, List.of()))));
    }

    private Timeline timeline(List<ReplayedInstance> steps) {
        steps.sort(Comparator.comparingLong(ReplayedInstance::start));
        long[] starts = new long[steps.size()];
        long[] freeSince = new long[starts.length];
        long[] busySince = new long[starts.length];
        long busyUntil = steps.get(0).start() - Week.LENGTH;
        for (int at = 0; at < starts.length; at++) {
            ReplayedInstance step = steps.get(at);
            OpenHours hours = shifts.hoursOf(step.instance());
            starts[at] = step.start();
            freeSince[at] = at > 0 && starts[at] == starts[at - 1] ? freeSince[at - 1] : busyUntil;
            busySince[at] =
                    at == 0 || hours.between(busyUntil, step.start()) > CHANGEOVER ? step.start() : busySince[at - 1];
            long after = teardown.applyAsLong(step);
            busyUntil = Math.max(
                    busyUntil, after == 0 ? step.end() : hours.reaching(hours.workingTimeAt(step.end()) + after));
        }
        return new Timeline(starts, freeSince, busySince);
    }
}
