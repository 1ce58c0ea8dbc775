package io.batchfront.simulation.pool;

import io.batchfront.policy.ReleaseRule;
import io.batchfront.simulation.attribute.Scope;
import io.batchfront.simulation.engine.Clock;
import io.batchfront.simulation.engine.Instance;
import io.batchfront.simulation.engine.Slots;
import java.util.List;

/** An activity without groups. */
final class SinglePool extends ActivityPools {
    private final Pool pool;
    private final List<Pool> pools;

    SinglePool(int activity, int maxSize, Slots<Instance> instances, Outlet outlet) {
        super(activity, maxSize, outlet);
        pool = new Pool(instances);
        pools = List.of(pool);
    }

    @Override
    void reset() {
        super.reset();
        pool.clear();
    }

    @Override
    List<Pool> pools() {
        return pools;
    }

    @Override
    long add(Instance instance, Scope scope, long now) {
        pool.add(instance);
        return due(now);
    }

    @Override
    long releaseDue(long now) {
        ReleaseRule pulling = whenFree;
        while (pool.size > 0) {
            if (pulling == null || pool.due(whole, now) == now) {
                releaseByRule(pool, now);
            } else if (busyUntil > now || pool.due(pulling, now) > now || !startOne(pool, pulling, now)) {
                return due(now);
            }
        }
        return Clock.NEVER;
    }

    @Override
    int releaseAll(long now) {
        int released = pool.size;
        releaseWhole(pool, now);
        return released;
    }

    @Override
    int withdraw(int caseSlot, long now) {
        return pool.withdraw(caseSlot);
    }

    @Override
    long due(long now) {
        long due = pool.due(whole, now);
        return whenFree == null ? due : Math.min(due, pool.due(whenFree, Math.max(now, busyUntil)));
    }
}
