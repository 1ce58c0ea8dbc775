package io.batchfront.simulation.engine;

import io.batchfront.simulation.longrun.LongRun;
import org.jspecify.annotations.Nullable;

/** A batch that has just been booked, as an {@link Observer} sees it. The next booking overwrites it. */
public final class Batch {
    private final Slots<Instance> instances;
    private final Slots<Case> cases;

    int first;

    @Nullable
    LongRun longRun;

    public int size;
    /** The share of its members whose cases are measured. */
    public double measuredShare;

    public int resource;
    public long released;
    public long end;
    public long firstEnabled;

    /** The teardown included. */
    public long work;

    /** How long a calendar paused its members. */
    public long pause;

    public double cost;

    Batch(Slots<Instance> instances, Slots<Case> cases) {
        this.instances = instances;
        this.cases = cases;
    }

    Batch of(
            Instance head,
            int members,
            double share,
            int onResource,
            long oldestEnabled,
            long releasedAt,
            long endsAt,
            long workingTime,
            long paused,
            double totalCost) {
        first = head.id;
        size = members;
        measuredShare = share;
        resource = onResource;
        firstEnabled = oldestEnabled;
        released = releasedAt;
        end = endsAt;
        work = workingTime;
        pause = paused;
        cost = totalCost;
        return this;
    }

    /** The member that runs first: the oldest, unless another is urgent. */
    public Instance first() {
        return instances.get(first);
    }

    @Nullable
    public Instance after(Instance member) {
        return member.next == Instance.NONE ? null : instances.get(member.next);
    }

    /** Measured cases count from 0. */
    public int caseNumber(Instance member) {
        return cases.get(member.caseSlot).number - (longRun == null ? 0 : longRun.firstMeasured());
    }

    public boolean isMeasured(Instance member) {
        return cases.get(member.caseSlot).measured;
    }
}
