package io.batchfront.simulation.engine;

import java.util.Arrays;

/** The instances that end in one round, by case number and then in the order in which their tokens moved. */
final class Completions {
    private static final int FEW = 32;

    private final Slots<Instance> instances;
    private final Slots<Case> cases;

    /** Each a case number above an instance's id. */
    private long[] entries = new long[64];

    private int count;

    Completions(Slots<Instance> instances, Slots<Case> cases) {
        this.instances = instances;
        this.cases = cases;
    }

    /** Gathers {@code first} and all else that ends now, before any of it can schedule more; returns their number. */
    int gather(int first, EventQueue events, long now) {
        count = 0;
        addLinked(first);
        while (events.nextTime() == now) {
            addLinked(events.poll());
        }
        if (count > FEW) {
            Arrays.sort(entries, 0, count);
        }
        for (int i = 1; i < count; i++) {
            long entry = entries[i];
            int hole = i;
            for (; hole > 0 && isBefore(entry, entries[hole - 1]); hole--) {
                entries[hole] = entries[hole - 1];
            }
            entries[hole] = entry;
        }
        return count;
    }

    Instance get(int index) {
        return instances.get((int) entries[index]);
    }

    private void addLinked(int first) {
        for (int id = first; id != Instance.NONE; id = instances.get(id).next) {
            if (count == entries.length) {
                entries = Arrays.copyOf(entries, 2 * count);
            }
            entries[count++] = (long) cases.get(instances.get(id).caseSlot).number << 32 | id;
        }
    }

    private boolean isBefore(long entry, long other) {
        return entry >>> 32 == other >>> 32
                ? instances.get((int) entry).sequence < instances.get((int) other).sequence
                : entry < other;
    }
}
