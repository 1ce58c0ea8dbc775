package io.batchfront.simulation.pool;

import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Policy;
import io.batchfront.policy.ReleaseRule;
import io.batchfront.policy.Rule;
import io.batchfront.simulation.attribute.CaseMatcher;
import io.batchfront.simulation.attribute.Scope;
import io.batchfront.simulation.engine.Clock;
import io.batchfront.simulation.engine.CompiledModel;
import io.batchfront.simulation.engine.CompiledOptions;
import io.batchfront.simulation.engine.Instance;
import io.batchfront.simulation.engine.Slots;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The instances that wait for their activity's rule to hold. Due times stay out of the event queue. */
public final class Pools {
    private final CompiledModel model;
    private final Scope scope;
    private final @Nullable CaseMatcher urgent;
    private final ActivityPools[] all;

    /** The same, with null for an activity that has no rule. */
    private final @Nullable ActivityPools[] batched;

    private final Rule[] rules;
    private final long[] due;

    /** One bit per activity that has a due time. */
    private final long[] armed;

    private long nextDue;

    public Pools(CompiledModel model, Slots<Instance> instances, Scope scope, Outlet outlet) {
        this.model = model;
        this.scope = scope;
        urgent = model.urgent();
        all = new ActivityPools[model.options().size()];
        for (int activity = 0; activity < all.length; activity++) {
            CompiledOptions options = model.options().get(activity);
            all[activity] = options.grouping == null
                    ? new SinglePool(activity, options.maxSize, instances, outlet)
                    : new GroupedPools(activity, options.maxSize, options.grouping, instances, outlet);
        }
        batched = new ActivityPools[all.length];
        rules = Policy.none(all.length).rules().toArray(Rule[]::new);
        due = new long[all.length];
        armed = new long[all.length / Long.SIZE + 1];
    }

    public void reset(Policy policy) {
        for (int activity = 0; activity < all.length; activity++) {
            if (!policy.rule(activity).equals(rules[activity])) {
                compile(activity, policy.rule(activity));
            }
            all[activity].reset();
        }
        Arrays.fill(due, Clock.NEVER);
        Arrays.fill(armed, 0);
        nextDue = Clock.NEVER;
    }

    /** A group that could wait for a resource for ever is left out, so that every due time leads to a release. */
    private void compile(int activity, Rule rule) {
        List<ConditionGroup> pulling = rule.groups().stream()
                .filter(group -> group.needsFreeResource() && model.isEverOnDuty(activity, group))
                .toList();
        rules[activity] = rule;
        all[activity].whole = ReleaseRule.of(rule, false);
        all[activity].whenFree = pulling.isEmpty() ? null : new ReleaseRule(pulling);
        batched[activity] = rule.isNone() ? null : all[activity];
    }

    public long nextDue() {
        return nextDue;
    }

    public void lastCaseArrived() {
        for (ActivityPools pools : all) {
            for (Pool pool : pools.pools()) {
                pool.heldAtEnd = pool.size;
            }
        }
    }

    /** The most instances that waited at one activity for the lull after the last arrival. */
    public int heldForLastLull() {
        int most = 0;
        for (ActivityPools pools : all) {
            most = Math.max(most, pools.heldForLastLull);
        }
        return most;
    }

    /** An activity at which an instance has waited since this time or longer; {@link Instance#NONE} if there is none. */
    public int holdingSince(long time) {
        return IntStream.range(0, all.length)
                .filter(activity ->
                        all[activity].pools().stream().anyMatch(pool -> pool.size > 0 && pool.firstEnabled <= time))
                .findFirst()
                .orElse(Instance.NONE);
    }

    /** Adds a newly enabled instance of the scope's present case, unless its activity has no rule. */
    public boolean offer(Instance instance, long now) {
        ActivityPools pools = batched[instance.activity];
        if (pools == null) {
            return false;
        }
        instance.urgent = urgent != null && urgent.matches(scope);
        setDue(instance.activity, pools.add(instance, scope, now));
        return true;
    }

    /** Releases from the pools whose rules hold, in document order. */
    public void releaseDue(long now) {
        long earliest = Clock.NEVER;
        for (int word = 0; word < armed.length; word++) {
            for (long bits = armed[word]; bits != 0; bits &= bits - 1) {
                int activity = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                if (due[activity] <= now) {
                    due[activity] = all[activity].releaseDue(now);
                    if (due[activity] == Clock.NEVER) {
                        armed[word] &= ~Long.lowestOneBit(bits);
                    }
                }
                earliest = Math.min(earliest, due[activity]);
            }
        }
        nextDue = earliest;
    }

    /** The final release, for when no pool has a due time. Returns the number of instances that leave. */
    public int releaseAll(long now) {
        int released = 0;
        for (ActivityPools pools : all) {
            released += pools.releaseAll(now);
        }
        return released;
    }

    /** Takes a terminated case's instances out of all pools, and returns their number. */
    public int withdraw(int caseSlot, long now) {
        int withdrawn = 0;
        for (int activity = 0; activity < all.length; activity++) {
            int own = all[activity].withdraw(caseSlot, now);
            if (own > 0) {
                withdrawn += own;
                setDue(activity, all[activity].due(now));
            }
        }
        return withdrawn;
    }

    private void setDue(int activity, long time) {
        long before = due[activity];
        if (time == before) {
            return;
        }
        due[activity] = time;
        if (time == Clock.NEVER) {
            armed[activity >>> 6] &= ~(1L << activity);
        } else {
            armed[activity >>> 6] |= 1L << activity;
        }
        nextDue = time > before && before == nextDue ? earliestDue() : Math.min(nextDue, time);
    }

    private long earliestDue() {
        long earliest = Clock.NEVER;
        for (long time : due) {
            earliest = Math.min(earliest, time);
        }
        return earliest;
    }
}
