package io.batchfront.simulation.resource;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Groups the resources that do the same activities into skill groups, and keeps each group's smallest key in a tournament
 * tree. Even a model with hundreds of resources has few groups, so a booking changes one small tree and a choice
 * compares a few roots, both without a branch that depends on the keys.
 */
final class SkillGroups {
    static final long NO_KEY = Long.MAX_VALUE;

    /** Roots are compared four at a time. */
    private static final int GROUP = 4;

    /** All trees, one after the other; within one, node n has the children 2n and 2n + 1. Entry 0 is in no tree. */
    private final long[] trees;

    private final int[] treeOfResource;
    private final int[] leafOfResource;
    /** Padded with entry 0 to whole groups. */
    private final int[][] rootsOfActivity;

    SkillGroups(Workforce workforce) {
        List<BitSet> skills =
                Stream.generate(BitSet::new).limit(workforce.size()).toList();
        for (int activity = 0; activity < workforce.activities(); activity++) {
            for (int resource : workforce.candidates(activity)) {
                skills.get(resource).set(activity);
            }
        }
        Map<BitSet, List<Integer>> groups = IntStream.range(0, workforce.size())
                .boxed()
                .collect(Collectors.groupingBy(skills::get, LinkedHashMap::new, Collectors.toList()));
        treeOfResource = new int[workforce.size()];
        leafOfResource = new int[workforce.size()];
        int size = 0;
        for (List<Integer> skillGroup : groups.values()) {
            int width = Integer.highestOneBit(2 * skillGroup.size() - 1);
            for (int member = 0; member < skillGroup.size(); member++) {
                treeOfResource[skillGroup.get(member)] = size;
                leafOfResource[skillGroup.get(member)] = width + member;
            }
            size += 2 * width;
        }
        trees = new long[size];
        rootsOfActivity = IntStream.range(0, workforce.activities())
                .mapToObj(activity -> Arrays.stream(workforce.candidates(activity))
                        .map(resource -> treeOfResource[resource] + 1)
                        .distinct()
                        .toArray())
                .map(roots -> Arrays.copyOf(roots, (roots.length + GROUP - 1) / GROUP * GROUP))
                .toArray(int[][]::new);
    }

    void clear() {
        Arrays.fill(trees, NO_KEY);
    }

    /** The smallest key among the activity's resources. */
    long smallest(int activity) {
        int[] roots = rootsOfActivity[activity];
        long smallest = NO_KEY;
        int i = 0;
        do {
            long group = min(min(trees[roots[i]], trees[roots[i + 1]]), min(trees[roots[i + 2]], trees[roots[i + 3]]));
            smallest = min(smallest, group);
            i += GROUP;
        } while (i != roots.length);
        return smallest;
    }

    void set(int resource, long key) {
        int tree = treeOfResource[resource];
        long winner = key;
        int node = leafOfResource[resource];
        for (; node > 1; node >>= 1) {
            trees[tree + node] = winner;
            winner = min(winner, trees[tree + (node ^ 1)]);
        }
        trees[tree + node] = winner;
    }

    /** {@code Math.min} of longs may compile to a branch. Keys are never negative. */
    private static long min(long a, long b) {
        long lead = b - a;
        return a + (lead & (lead >> 63));
    }
}
