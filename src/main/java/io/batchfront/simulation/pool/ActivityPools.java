package io.batchfront.simulation.pool;

import io.batchfront.policy.ReleaseRule;
import io.batchfront.simulation.attribute.Scope;
import io.batchfront.simulation.engine.Clock;
import io.batchfront.simulation.engine.Instance;
import io.batchfront.simulation.resource.ResourcePicker;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One activity's pools under its rule. Every change returns the time at which to look at them again. That is never
 * too late; it may be too early for a rule that needs a free resource, since other work can take that first.
 */
abstract sealed class ActivityPools permits SinglePool, GroupedPools {
    private final int activity;
    private final int maxSize;
    private final Outlet outlet;

    /** The groups that release a whole pool. */
    ReleaseRule whole = new ReleaseRule(List.of());

    /** The groups that release one batch to a free resource. */
    @Nullable
    ReleaseRule whenFree;

    /** No resource is free before this. */
    long busyUntil;

    /** The instances that were held at the last arrival and left only because no more came. */
    int heldForLastLull;

    ActivityPools(int activity, int maxSize, Outlet outlet) {
        this.activity = activity;
        this.maxSize = maxSize;
        this.outlet = outlet;
    }

    void reset() {
        busyUntil = 0;
        heldForLastLull = 0;
    }

    /** The pools that may hold anything. */
    abstract List<Pool> pools();

    abstract long add(Instance instance, Scope scope, long now);

    abstract long releaseDue(long now);

    /** The final release; returns the number of instances that leave. */
    abstract int releaseAll(long now);

    /** Takes a case's instances out, and returns their number. */
    abstract int withdraw(int caseSlot, long now);

    abstract long due(long now);

    final void releaseWhole(Pool pool, long now) {
        while (pool.size > 0) {
            int size = Math.min(pool.size, maxSize);
            outlet.release(pool.take(size), size, now);
        }
    }

    final void releaseByRule(Pool pool, long now) {
        noteLastLull(pool, whole, now);
        releaseWhole(pool, now);
    }

    /** Starts one batch, unless no resource is free. */
    final boolean startOne(Pool pool, ReleaseRule rule, long now) {
        int resource = outlet.freeResource(activity, now, pool.first().randomKey);
        if (resource == ResourcePicker.NONE) {
            busyUntil = outlet.nextFreeResource();
            return false;
        }
        noteLastLull(pool, rule, now);
        int size = Math.min(pool.size, maxSize);
        outlet.start(pool.take(size), size, resource, now);
        pool.fullSince = pool.size < maxSize ? Clock.NEVER : Math.min(pool.fullSince, now);
        if (pool.fullSince < now) {
            outlet.leftBehind(activity, now - pool.fullSince);
        }
        return true;
    }

    private void noteLastLull(Pool pool, ReleaseRule rule, long now) {
        if (pool.heldAtEnd > 0) {
            heldForLastLull += pool.dueWithoutLull(rule, now) > now ? pool.heldAtEnd : 0;
            pool.heldAtEnd = 0;
        }
    }
}
