package io.batchfront.simulation.pool;

import io.batchfront.policy.ReleaseRule;
import io.batchfront.simulation.engine.Clock;
import io.batchfront.simulation.engine.Instance;
import io.batchfront.simulation.engine.Slots;

/** The instances of one activity and group that wait, in the order in which batches take them: urgent ones first. */
final class Pool {
    private final Slots<Instance> instances;

    int size;

    /** What it held at the last arrival, until some of that is released. */
    int heldAtEnd;

    /** Since when every release has left a full batch behind; {@link Clock#NEVER} if the last did not. */
    long fullSince = Clock.NEVER;

    /** These two are of the member that joined first. */
    long firstEnabled;

    long firstSequence;

    private long lastEnabled;
    private long firstUrgent = Clock.NEVER;
    private int urgent;
    private int head;
    private int lastUrgent;
    private int tail;

    Pool(Slots<Instance> instances) {
        this.instances = instances;
    }

    void clear() {
        fullSince = Clock.NEVER;
        size = 0;
        urgent = 0;
        firstUrgent = Clock.NEVER;
        heldAtEnd = 0;
    }

    long due(ReleaseRule rule, long now) {
        return rule.due(size, firstEnabled, lastEnabled, firstUrgent, now);
    }

    /** When it would be due if its newest member had come just now. */
    long dueWithoutLull(ReleaseRule rule, long now) {
        return rule.due(size, firstEnabled, now, firstUrgent, now);
    }

    Instance first() {
        return instances.get(head);
    }

    void add(Instance instance) {
        lastEnabled = instance.enabled;
        if (size == 0) {
            firstEnabled = instance.enabled;
            firstSequence = instance.sequence;
        }
        if (instance.urgent) {
            link(instance);
        } else {
            append(instance);
            size++;
        }
    }

    /** Closes a batch of the first {@code count} members, and returns the first. */
    Instance take(int count) {
        Instance first = first();
        if (count == size) {
            clear();
            return first;
        }
        Instance last = first;
        for (int member = 1; member < count; member++) {
            last = instances.get(last.next);
        }
        head = last.next;
        last.next = Instance.NONE;
        size -= count;
        urgent = Math.max(0, urgent - count);
        findEnds();
        return first;
    }

    /** Takes a case's instances out, and returns their number. */
    int withdraw(int caseSlot) {
        int before = size;
        size = 0;
        urgent = 0;
        firstUrgent = Clock.NEVER;
        for (int id = head, left = before; left > 0; left--) {
            Instance instance = instances.get(id);
            id = instance.next;
            if (instance.caseSlot == caseSlot) {
                instances.giveBack(instance.id);
            } else {
                link(instance);
            }
        }
        if (size > 0) {
            findEnds();
        }
        return before - size;
    }

    private void link(Instance instance) {
        if (instance.urgent && urgent < size) {
            insertUrgent(instance);
        } else {
            append(instance);
        }
        if (instance.urgent) {
            firstUrgent = Math.min(firstUrgent, instance.enabled);
            lastUrgent = instance.id;
            urgent++;
        }
        size++;
    }

    private void append(Instance instance) {
        if (size == 0) {
            head = instance.id;
        } else {
            instances.get(tail).next = instance.id;
        }
        tail = instance.id;
        instance.next = Instance.NONE;
    }

    private void insertUrgent(Instance instance) {
        if (urgent == 0) {
            instance.next = head;
            head = instance.id;
        } else {
            instance.next = instances.get(lastUrgent).next;
            instances.get(lastUrgent).next = instance.id;
        }
    }

    /** Urgent and other members are each in the order of joining, so the oldest and the newest are at their ends. */
    private void findEnds() {
        Instance oldest = first();
        lastEnabled = instances.get(tail).enabled;
        firstUrgent = urgent == 0 ? Clock.NEVER : oldest.enabled;
        if (urgent > 0 && urgent < size) {
            Instance newestUrgent = instances.get(lastUrgent);
            Instance oldestOther = instances.get(newestUrgent.next);
            lastEnabled = Math.max(lastEnabled, newestUrgent.enabled);
            oldest = oldestOther.sequence < oldest.sequence ? oldestOther : oldest;
        }
        firstEnabled = oldest.enabled;
        firstSequence = oldest.sequence;
    }
}
