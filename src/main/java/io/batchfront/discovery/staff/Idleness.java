package io.batchfront.discovery.staff;

import io.batchfront.discovery.calendar.OpenHours;
import io.batchfront.discovery.flow.Replay;
import io.batchfront.discovery.flow.ReplayedInstance;
import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.model.calendar.Week;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** When resources were on duty with nothing to do. A case that waited at such a time waited for something else. */
public final class Idleness {
    /** A shorter gap between two pieces of work is the change from one to the next. */
    public static final long CHANGEOVER = Week.MINUTE;

    private final ShiftPlan shifts;

    /** By resource: the times at which its stretches of unbroken work begin. */
    private final Map<Integer, long[]> stretches = new HashMap<>();

    public Idleness(Replay replay, ShiftPlan shifts) {
        this.shifts = shifts;
        replay.byResource().forEach((resource, steps) -> stretches.put(resource, stretches(steps)));
        stretches.remove(LoggedInstance.NOBODY);
    }

    private long[] stretches(List<ReplayedInstance> steps) {
        steps.sort(Comparator.comparingLong(ReplayedInstance::start));
        LongStream.Builder begins = LongStream.builder().add(steps.get(0).start());
        long busyUntil = steps.get(0).end();
        for (ReplayedInstance step : steps) {
            if (shifts.hoursOf(step.instance()).between(busyUntil, step.start()) > CHANGEOVER) {
                begins.add(step.start());
            }
            busyUntil = Math.max(busyUntil, step.end());
        }
        return begins.build().toArray();
    }

    /** The last time, up to the instance's start, at which its resource could have begun it and did not. */
    public long lastBefore(LoggedInstance instance) {
        long busySince = instance.start();
        long[] begins = stretches.get(instance.resource());
        if (begins != null) {
            int found = Arrays.binarySearch(begins, instance.start());
            busySince = begins[found >= 0 ? found : -found - 2];
        }
        OpenHours hours = shifts.hoursOf(instance);
        return hours.reaching(hours.workingTimeAt(busySince));
    }
}
