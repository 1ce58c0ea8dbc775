package io.batchfront.simulation.resource;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * For each activity, the resource with the smallest free-at time. Ties go to the one booked least recently, and among
 * those never booked, to the first in the activity's own list.
 *
 * <p>A booked resource has a key: its free-at time above a stamp that rises with every booking and so names it.
 */
final class IdleOrder {
    private static final int LEAST_STAMP_BITS = 15;
    private static final int NEVER_BOOKED = 0;

    private final int stampBits;
    private final int stampMask;
    private final long[] freeAt;
    private final SkillGroups groups;
    private final int[] stampOf;
    private final int[] resourceOfStamp;
    private int nextStamp;

    /** Each activity's resources in their order before any booking, and how many at its head are known to be booked. */
    private final int[][] initialOrder;

    private final int[] passed;

    /** {@code freeAt} belongs to the caller, and now holds each resource's first opening. */
    IdleOrder(Workforce workforce, long[] freeAt) {
        this.freeAt = freeAt;
        stampBits = Math.max(LEAST_STAMP_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(workforce.size()) + 2);
        stampMask = (1 << stampBits) - 1;
        groups = new SkillGroups(workforce);
        stampOf = new int[workforce.size()];
        resourceOfStamp = new int[1 << stampBits];
        passed = new int[workforce.activities()];
        initialOrder = IntStream.range(0, workforce.activities())
                .mapToObj(activity -> Arrays.stream(workforce.candidates(activity))
                        .boxed()
                        .sorted(Comparator.comparingLong(resource -> freeAt[resource]))
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The latest free-at time that a key can hold. */
    long horizon() {
        return (SkillGroups.NO_KEY >> stampBits) - 1;
    }

    void reset() {
        groups.clear();
        Arrays.fill(stampOf, NEVER_BOOKED);
        Arrays.fill(passed, 0);
        nextStamp = NEVER_BOOKED + 1;
    }

    int first(int activity) {
        long key = groups.smallest(activity);
        int[] order = initialOrder[activity];
        for (; passed[activity] < order.length; passed[activity]++) {
            int resource = order[passed[activity]];
            if (stampOf[resource] == NEVER_BOOKED) {
                if (freeAt[resource] <= key >> stampBits) {
                    return resource;
                }
                break;
            }
        }
        return resourceOfStamp[(int) key & stampMask];
    }

    boolean bookedBefore(int resource, int other) {
        return stampOf[resource] < stampOf[other];
    }

    /** Takes note of the resource's new free-at time. */
    void book(int resource) {
        stamp(resource);
        if (nextStamp > stampMask) {
            restamp();
        }
    }

    private void stamp(int resource) {
        int stamp = nextStamp++;
        stampOf[resource] = stamp;
        resourceOfStamp[stamp] = resource;
        groups.set(resource, freeAt[resource] << stampBits | stamp);
    }

    /** The stamps have run out: hands out the lowest ones again, in the same order. */
    private void restamp() {
        nextStamp = NEVER_BOOKED + 1;
        for (int stamp = nextStamp; stamp <= stampMask; stamp++) {
            if (stampOf[resourceOfStamp[stamp]] == stamp) {
                stamp(resourceOfStamp[stamp]);
            }
        }
    }
}
