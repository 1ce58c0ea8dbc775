package io.batchfront.simulation.pool;

import io.batchfront.policy.ReleaseRule;
import io.batchfront.simulation.attribute.Grouping;
import io.batchfront.simulation.attribute.Scope;
import io.batchfront.simulation.engine.Clock;
import io.batchfront.simulation.engine.Instance;
import io.batchfront.simulation.engine.Slots;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** An activity with one pool for each group. No step of a run looks at more pools than it changes. */
final class GroupedPools extends ActivityPools {
    private final Grouping grouping;
    private final Pool[] pools;

    /** By the time at which a group of the rule comes to hold. */
    private final GroupHeap timers;

    /** Those that leave whole in this instant, by their oldest members. */
    private final GroupHeap leaving;

    /** Those that lacked only a free resource when last seen, by their oldest members. */
    private final GroupHeap ready;

    GroupedPools(int activity, int maxSize, Grouping grouping, Slots<Instance> instances, Outlet outlet) {
        super(activity, maxSize, outlet);
        this.grouping = grouping;
        pools = Stream.generate(() -> new Pool(instances))
                .limit(grouping.groups())
                .toArray(Pool[]::new);
        timers = new GroupHeap(pools.length);
        leaving = new GroupHeap(pools.length);
        ready = new GroupHeap(pools.length);
    }

    @Override
    void reset() {
        super.reset();
        for (Pool pool : pools) {
            pool.clear();
        }
        timers.clear();
        leaving.clear();
        ready.clear();
    }

    @Override
    List<Pool> pools() {
        return Arrays.asList(pools);
    }

    @Override
    long add(Instance instance, Scope scope, long now) {
        int group = grouping.groupOf(scope);
        pools[group].add(instance);
        file(group, now);
        return due(now);
    }

    @Override
    long releaseDue(long now) {
        while (timers.firstKey() <= now) {
            file(timers.first(), now);
        }
        ReleaseRule pulling = whenFree;
        while (true) {
            if (pulling != null && busyUntil <= now && ready.firstKey() < leaving.firstKey()) {
                int group = ready.first();
                // Its window may have closed while it waited for a resource.
                if (pools[group].due(pulling, now) > now || startOne(pools[group], pulling, now)) {
                    file(group, now);
                }
            } else if (leaving.isEmpty()) {
                return due(now);
            } else {
                int group = leaving.first();
                releaseByRule(pools[group], now);
                file(group, now);
            }
        }
    }

    @Override
    int releaseAll(long now) {
        int released = 0;
        for (int group = 0; group < pools.length; group++) {
            if (pools[group].size > 0) {
                released += pools[group].size;
                leaving.set(group, pools[group].firstSequence);
            }
        }
        while (!leaving.isEmpty()) {
            int group = leaving.first();
            releaseWhole(pools[group], now);
            file(group, now);
        }
        return released;
    }

    @Override
    int withdraw(int caseSlot, long now) {
        int withdrawn = 0;
        for (int group = 0; group < pools.length; group++) {
            int own = pools[group].withdraw(caseSlot);
            if (own > 0) {
                withdrawn += own;
                file(group, now);
            }
        }
        return withdrawn;
    }

    @Override
    long due(long now) {
        if (!leaving.isEmpty()) {
            return now;
        }
        return ready.isEmpty() ? timers.firstKey() : Math.min(timers.firstKey(), Math.max(now, busyUntil));
    }

    /** Puts a pool into the heaps in which it now belongs. */
    private void file(int group, long now) {
        Pool pool = pools[group];
        long wholeDue = pool.due(whole, now);
        long readyAt = whenFree == null ? Clock.NEVER : pool.due(whenFree, now);
        boolean leaves = wholeDue == now;
        boolean waits = !leaves && readyAt == now;
        leaving.set(group, leaves ? pool.firstSequence : Clock.NEVER);
        ready.set(group, waits ? pool.firstSequence : Clock.NEVER);
        timers.set(group, leaves ? Clock.NEVER : waits ? wholeDue : Math.min(wholeDue, readyAt));
    }
}
