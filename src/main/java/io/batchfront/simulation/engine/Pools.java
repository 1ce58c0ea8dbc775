package io.batchfront.simulation.engine;

import io.batchfront.policy.Policy;
import io.batchfront.policy.ReleaseRule;
import io.batchfront.policy.Rule;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The instances that wait for their activity's rule to hold. Due times stay out of the event queue. */
final class Pools {

    /** Takes a closed batch: {@code size} instances, linked from {@code oldest} on. */
    interface Outlet {
        void release(Instance oldest, int size, long now);
    }

    private static final class Pool {
        Rule given = Rule.NONE;

        @Nullable
        ReleaseRule rule;

        int maxSize;
        int size;
        int oldest;
        int newest;
        long due;

        /** What it held at the last arrival, until that is released. */
        int heldAtEnd;
    }

    private final Pool[] pools;
    private final Slots<Instance> instances;
    private final Outlet outlet;
    /** One bit per pool that has a due time. */
    private final long[] armed;

    private long nextDue;
    private int heldForLastLull;

    Pools(List<BatchTerms> terms, Slots<Instance> instances, Outlet outlet) {
        this.instances = instances;
        this.outlet = outlet;
        pools = new Pool[terms.size()];
        for (int activity = 0; activity < pools.length; activity++) {
            pools[activity] = new Pool();
            pools[activity].maxSize = terms.get(activity).maxSize;
        }
        armed = new long[pools.length / Long.SIZE + 1];
    }

    void reset(Policy policy) {
        for (int activity = 0; activity < pools.length; activity++) {
            Pool pool = pools[activity];
            Rule rule = policy.rule(activity);
            if (!rule.equals(pool.given)) {
                pool.given = rule;
                pool.rule = rule.isNone() ? null : new ReleaseRule(rule.groups());
            }
            pool.size = 0;
            pool.heldAtEnd = 0;
            pool.due = Clock.NEVER;
        }
        heldForLastLull = 0;
        Arrays.fill(armed, 0);
        nextDue = Clock.NEVER;
    }

    long nextDue() {
        return nextDue;
    }

    void lastCaseArrived() {
        for (Pool pool : pools) {
            pool.heldAtEnd = pool.size;
        }
    }

    /** The most instances that waited in one pool for the lull after the last arrival. */
    int heldForLastLull() {
        return heldForLastLull;
    }

    /** Adds a newly enabled instance, unless its activity has no rule. */
    boolean offer(Instance instance, long now) {
        Pool pool = pools[instance.activity];
        ReleaseRule rule = pool.rule;
        if (rule == null) {
            return false;
        }
        append(pool, instance);
        setDue(instance.activity, rule.due(pool.size, instances.get(pool.oldest).enabled, now, now));
        return true;
    }

    /** Releases the pools whose rules hold, in document order. */
    void releaseDue(long now) {
        long earliest = Clock.NEVER;
        for (int word = 0; word < armed.length; word++) {
            for (long bits = armed[word]; bits != 0; bits &= bits - 1) {
                Pool pool = pools[word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
                if (pool.due <= now) {
                    armed[word] &= ~Long.lowestOneBit(bits);
                    if (pool.heldAtEnd > 0) {
                        noteLastLull(pool, now);
                    }
                    release(pool, now);
                } else {
                    earliest = Math.min(earliest, pool.due);
                }
            }
        }
        nextDue = earliest;
    }

    /** The final release, for when no pool has a due time. Returns the number of instances that leave. */
    int releaseAll(long now) {
        int released = 0;
        for (Pool pool : pools) {
            released += pool.size;
            release(pool, now);
        }
        return released;
    }

    /** Takes a terminated case's instances out of all pools, and returns their number. */
    int withdraw(int caseSlot, long now) {
        int withdrawn = 0;
        for (int activity = 0; activity < pools.length; activity++) {
            Pool pool = pools[activity];
            int before = pool.size;
            pool.size = 0;
            for (int id = pool.oldest, left = before; left > 0; left--) {
                Instance instance = instances.get(id);
                id = instance.next;
                if (instance.caseSlot == caseSlot) {
                    instances.giveBack(instance.id);
                } else {
                    append(pool, instance);
                }
            }
            if (pool.size < before) {
                withdrawn += before - pool.size;
                setDue(activity, dueAfterWithdrawal(pool, now));
            }
        }
        return withdrawn;
    }

    private void noteLastLull(Pool pool, long now) {
        // Without a lull, the newest would have come just now.
        if (pool.rule != null && pool.rule.due(pool.size, instances.get(pool.oldest).enabled, now, now) > now) {
            heldForLastLull = Math.max(heldForLastLull, pool.heldAtEnd);
        }
        pool.heldAtEnd = 0;
    }

    private long dueAfterWithdrawal(Pool pool, long now) {
        return pool.size == 0 || pool.rule == null
                ? Clock.NEVER
                : pool.rule.due(pool.size, instances.get(pool.oldest).enabled, instances.get(pool.newest).enabled, now);
    }

    private void append(Pool pool, Instance instance) {
        if (pool.size++ == 0) {
            pool.oldest = instance.id;
        } else {
            instances.get(pool.newest).next = instance.id;
        }
        pool.newest = instance.id;
        instance.next = Instance.NONE;
    }

    private void setDue(int activity, long due) {
        long before = pools[activity].due;
        if (due == before) {
            return;
        }
        pools[activity].due = due;
        if (due == Clock.NEVER) {
            armed[activity >>> 6] &= ~(1L << activity);
        } else {
            armed[activity >>> 6] |= 1L << activity;
        }
        nextDue = due > before && before == nextDue ? earliestDue() : Math.min(nextDue, due);
    }

    private long earliestDue() {
        long earliest = Clock.NEVER;
        for (Pool pool : pools) {
            earliest = Math.min(earliest, pool.due);
        }
        return earliest;
    }

    private void release(Pool pool, long now) {
        while (pool.size > pool.maxSize) {
            Instance oldest = instances.get(pool.oldest);
            Instance last = oldest;
            for (int member = 1; member < pool.maxSize; member++) {
                last = instances.get(last.next);
            }
            pool.oldest = last.next;
            pool.size -= pool.maxSize;
            last.next = Instance.NONE;
            outlet.release(oldest, pool.maxSize, now);
        }
        if (pool.size > 0) {
            outlet.release(instances.get(pool.oldest), pool.size, now);
        }
        pool.size = 0;
        pool.due = Clock.NEVER;
    }
}
