package io.batchfront.simulation;

import org.jspecify.annotations.Nullable;

/** A batch that has just been booked, as an {@link Observer} sees it. The next booking overwrites it. */
final class Batch {
    private final Slots<Instance> instances;
    private final Slots<Case> cases;

    int oldest;
    int size;
    int resource;
    long released;
    long end;
    long work;
    double cost;

    Batch(Slots<Instance> instances, Slots<Case> cases) {
        this.instances = instances;
        this.cases = cases;
    }

    Instance oldest() {
        return instances.get(oldest);
    }

    @Nullable
    Instance after(Instance member) {
        return member.next == Instance.NONE ? null : instances.get(member.next);
    }

    int caseNumber(Instance member) {
        return cases.get(member.caseSlot).number;
    }
}
