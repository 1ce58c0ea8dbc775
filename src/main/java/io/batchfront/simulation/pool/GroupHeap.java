package io.batchfront.simulation.pool;

import io.batchfront.simulation.engine.Clock;

/** Some of an activity's groups by a key that may change, the smallest first: an indexed binary heap. */
final class GroupHeap {
    private static final int ABSENT = 0;

    /** The root is at 1. */
    private final int[] groups;

    private final long[] keys;
    private final int[] placeOf;
    private int size;

    GroupHeap(int capacity) {
        groups = new int[capacity + 1];
        keys = new long[capacity + 1];
        placeOf = new int[capacity];
    }

    void clear() {
        while (size > 0) {
            placeOf[groups[size--]] = ABSENT;
        }
    }

    boolean isEmpty() {
        return size == 0;
    }

    int first() {
        return groups[1];
    }

    /** {@link Clock#NEVER} if it is empty. */
    long firstKey() {
        return size == 0 ? Clock.NEVER : keys[1];
    }

    /** The key {@link Clock#NEVER} takes the group out. */
    void set(int group, long key) {
        int place = placeOf[group];
        if (key != Clock.NEVER) {
            if (place == ABSENT || keys[place] != key) {
                settle(place == ABSENT ? ++size : place, group, key);
            }
        } else if (place != ABSENT) {
            placeOf[group] = ABSENT;
            int last = size--;
            if (place != last) {
                settle(place, groups[last], keys[last]);
            }
        }
    }

    private void settle(int from, int group, long key) {
        int hole = from;
        for (; hole > 1 && keys[hole >> 1] > key; hole >>= 1) {
            put(hole, groups[hole >> 1], keys[hole >> 1]);
        }
        for (int child = 2 * hole; child <= size; child = 2 * hole) {
            child += child < size && keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= key) {
                break;
            }
            put(hole, groups[child], keys[child]);
            hole = child;
        }
        put(hole, group, key);
    }

    private void put(int place, int group, long key) {
        groups[place] = group;
        keys[place] = key;
        placeOf[group] = place;
    }
}
