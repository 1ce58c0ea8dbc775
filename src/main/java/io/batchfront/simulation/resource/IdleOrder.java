package io.batchfront.simulation.resource;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * For each activity, the resource with the smallest free-at time; ties go to the one booked least recently.
 *
 * <p>Each distinct list of candidates has a tournament tree of keys, with the winner at its root. A key is the free-at
 * time above a stamp that rises with every booking and so names the resource. Until its first booking, a resource's
 * stamp is its position in the list. Reading costs one load, and a booking one pass without branches per tree.
 */
final class IdleOrder {
    private static final int LEAST_STAMP_BITS = 15;

    private final int stampBits;
    private final int stampMask;
    private final int firstStamp;
    private final Workforce workforce;

    /** All trees, one after the other; within one, node n has the children 2n and 2n + 1. */
    private final long[] trees;

    private final long[] initialTrees;
    private final int[] treeOfActivity;
    /** Per resource, pairs of a tree's offset and the resource's leaf in it. */
    private final int[][] leaves;

    private final int[] stampOf;
    private final int[] resourceOfStamp;
    private int nextStamp;

    IdleOrder(Workforce workforce, long[] firstOpening) {
        this.workforce = workforce;
        firstStamp = workforce.size();
        stampBits = Math.max(LEAST_STAMP_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(firstStamp) + 2);
        stampMask = (1 << stampBits) - 1;
        stampOf = new int[workforce.size()];
        resourceOfStamp = new int[1 << stampBits];
        treeOfActivity = new int[workforce.activities()];

        Map<List<Integer>, Integer> offsets = new LinkedHashMap<>();
        int size = 0;
        for (int activity = 0; activity < treeOfActivity.length; activity++) {
            List<Integer> list =
                    Arrays.stream(workforce.candidates(activity)).boxed().toList();
            Integer shared = offsets.putIfAbsent(list, size);
            treeOfActivity[activity] = shared == null ? size : shared;
            size += shared == null ? 2 * width(list) : 0;
        }
        trees = new long[size];
        Arrays.fill(trees, Long.MAX_VALUE);
        List<List<Integer>> pairs = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(workforce.size())
                .toList();
        offsets.forEach((list, tree) -> {
            for (int position = 0; position < list.size(); position++) {
                pairs.get(list.get(position)).addAll(List.of(tree, width(list) + position));
                update(trees, tree, width(list) + position, firstOpening[list.get(position)] << stampBits | position);
            }
        });
        leaves = pairs.stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        initialTrees = trees.clone();
    }

    /** The latest free-at time that a key can hold. */
    long horizon() {
        return Long.MAX_VALUE >> stampBits;
    }

    void reset() {
        System.arraycopy(initialTrees, 0, trees, 0, trees.length);
        Arrays.fill(stampOf, 0);
        nextStamp = firstStamp;
    }

    int first(int activity) {
        int stamp = (int) trees[treeOfActivity[activity] + 1] & stampMask;
        return stamp < firstStamp ? workforce.candidates(activity)[stamp] : resourceOfStamp[stamp];
    }

    boolean bookedBefore(int resource, int other) {
        return stampOf[resource] < stampOf[other];
    }

    void book(int resource, long[] freeAt) {
        stamp(resource, freeAt[resource]);
        if (nextStamp > stampMask) {
            restamp(freeAt);
        }
    }

    private void stamp(int resource, long freeAt) {
        int stamp = nextStamp++;
        stampOf[resource] = stamp;
        resourceOfStamp[stamp] = resource;
        long key = freeAt << stampBits | stamp;
        int[] pairs = leaves[resource];
        for (int i = 0; i < pairs.length; i += 2) {
            update(trees, pairs[i], pairs[i + 1], key);
        }
    }

    /** The stamps have run out: hands out the lowest ones again, in the same order. */
    private void restamp(long[] freeAt) {
        nextStamp = firstStamp;
        for (int stamp = firstStamp; stamp <= stampMask; stamp++) {
            int resource = resourceOfStamp[stamp];
            if (stampOf[resource] == stamp) {
                stamp(resource, freeAt[resource]);
            }
        }
    }

    private static void update(long[] trees, int tree, int leaf, long key) {
        long winner = key;
        int node = leaf;
        for (; node > 1; node >>= 1) {
            trees[tree + node] = winner;
            long lead = trees[tree + (node ^ 1)] - winner;
            winner += lead & (lead >> 63);
        }
        trees[tree + node] = winner;
    }

    private static int width(List<Integer> candidates) {
        return Integer.highestOneBit(2 * candidates.size() - 1);
    }
}
