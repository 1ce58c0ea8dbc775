package io.batchfront.discovery.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The links that a model keeps, and how likely each is to be taken from its point.
 *
 * @param leftOut the number of rare links that it does not keep
 */
public record Routing(SortedMap<Link, Double> probabilities, int leftOut) {
    private static final int BALANCING_ROUNDS = 20;

    /**
     * Leaves out links taken fewer than {@code noise} times per case, the rarest first, until they make up that share
     * of all moves. Every point stays on a way from its region's entry to its exit.
     */
    public static Routing of(Structure structure, SortedMap<Link, Integer> counts, int cases, double noise) {
        List<Link> rarestFirst = counts.keySet().stream()
                .sorted(Comparator.comparing(link -> counts.getOrDefault(link, 0)))
                .toList();
        Set<Link> needed = new HashSet<>(spanning(structure, rarestFirst, Region::entry, Link::from, Link::to));
        needed.addAll(spanning(structure, rarestFirst, Region::exit, Link::to, Link::from));
        SortedMap<Link, Double> all = new TreeMap<>();
        counts.forEach((link, count) -> all.put(link, (double) count));
        SortedMap<Link, Double> kept = new TreeMap<>(all);
        double allowance =
                noise * counts.values().stream().mapToLong(count -> count).sum();
        for (Link link : rarestFirst) {
            int count = counts.getOrDefault(link, 0);
            if (!needed.contains(link) && count < noise * cases && count <= allowance) {
                allowance -= count;
                kept.remove(link);
            }
        }
        // What went over the dropped links is spread over the others, so that activities stay as frequent as they were.
        double[] visits = totals(all, Link::to, structure.points());
        double[] departures = totals(all, Link::from, structure.points());
        for (int round = 0; round < BALANCING_ROUNDS; round++) {
            scale(kept, Link::from, departures);
            scale(kept, Link::to, visits);
        }
        Arrays.fill(departures, 1);
        scale(kept, Link::from, departures);
        return new Routing(kept, all.size() - kept.size());
    }

    /** The busiest links that connect every point with the roots. */
    private static List<Link> spanning(
            Structure structure,
            List<Link> rarestFirst,
            Function<Region, Integer> root,
            Function<Link, Integer> near,
            Function<Link, Integer> far) {
        Map<Integer, List<Integer>> ranksAt = IntStream.range(0, rarestFirst.size())
                .boxed()
                .collect(Collectors.groupingBy(rank -> near.apply(rarestFirst.get(rank))));
        PriorityQueue<Integer> frontier = new PriorityQueue<>(Comparator.reverseOrder());
        structure.root().nested().map(root).forEach(point -> frontier.addAll(ranksAt.getOrDefault(point, List.of())));
        BitSet reached = new BitSet();
        List<Link> tree = new ArrayList<>();
        while (!frontier.isEmpty()) {
            Link link = rarestFirst.get(frontier.remove());
            int point = far.apply(link);
            if (!reached.get(point)) {
                reached.set(point);
                tree.add(link);
                frontier.addAll(ranksAt.getOrDefault(point, List.of()));
            }
        }
        return tree;
    }

    private static double[] totals(SortedMap<Link, Double> weights, Function<Link, Integer> side, int points) {
        double[] totals = new double[points];
        weights.forEach((link, weight) -> totals[side.apply(link)] += weight);
        return totals;
    }

    private static void scale(SortedMap<Link, Double> weights, Function<Link, Integer> side, double[] wanted) {
        double[] totals = totals(weights, side, wanted.length);
        weights.replaceAll((link, weight) -> weight * wanted[side.apply(link)] / totals[side.apply(link)]);
    }
}
