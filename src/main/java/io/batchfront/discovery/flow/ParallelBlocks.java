package io.batchfront.discovery.flow;

import io.batchfront.discovery.log.LoggedInstance;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds sets of activities that a split and a join describe better than choices do. */
final class ParallelBlocks {
    /** Weak evidence is tried first; where noise glues unrelated activities together, stronger evidence parts them. */
    private static final double[] EVIDENCE = {0.03, 0.1, 0.25};

    /** The share of visits that may contradict a block. */
    private static final double TOLERANCE = 0.15;

    private static final double LEAST_TOGETHER = 0.3;

    /** A block that nearly all visits agree with, and whose branches mostly overlap in time, is beyond doubt. */
    private static final double PROVING_FIT = 0.95;

    private static final double PROVING_OVERLAP = 0.5;

    record Found(BitSet members, List<BitSet> branches, boolean proven) {}

    /** Shares: of visits that agree with a block, that take several branches, and of those, that overlap in time. */
    private record Evidence(double fit, double together, double overlap) {}

    private interface Relation {
        boolean holds(int a, int b);
    }

    private ParallelBlocks() {}

    /** No activity is in two blocks. */
    static List<Found> find(BitSet activities, List<List<LoggedInstance>> traces, Predicate<BitSet> allowed) {
        Concurrency concurrency = new Concurrency(activities.length(), traces);
        List<Found> blocks = new ArrayList<>();
        BitSet free = (BitSet) activities.clone();
        for (double share : EVIDENCE) {
            Relation concurrent = (a, b) -> concurrency.holds(a, b, share);
            for (BitSet members : components(free, concurrent)) {
                if (members.cardinality() < 2) {
                    continue;
                }
                List<BitSet> branches = components(members, (a, b) -> !concurrent.holds(a, b));
                if (branches.size() < 2) {
                    branches = chains(members, concurrency, concurrent);
                }
                Evidence evidence = evidence(members, branches, visits(members, traces));
                boolean proven = evidence.fit() >= PROVING_FIT && evidence.overlap() >= PROVING_OVERLAP;
                if (evidence.fit() >= 1 - TOLERANCE
                        && evidence.together() >= LEAST_TOGETHER
                        && (proven || allowed.test(members))) {
                    blocks.add(new Found(members, branches, proven));
                    free.andNot(members);
                }
            }
        }
        return blocks;
    }

    private static List<BitSet> components(BitSet among, Relation related) {
        List<BitSet> components = new ArrayList<>();
        BitSet left = (BitSet) among.clone();
        while (!left.isEmpty()) {
            BitSet component = new BitSet();
            Deque<Integer> reached = new ArrayDeque<>(List.of(left.nextSetBit(0)));
            left.clear(reached.element());
            while (!reached.isEmpty()) {
                int a = reached.remove();
                component.set(a);
                for (int b = left.nextSetBit(0); b >= 0; b = left.nextSetBit(b + 1)) {
                    if (related.holds(a, b)) {
                        left.clear(b);
                        reached.add(b);
                    }
                }
            }
            components.add(component);
        }
        return components;
    }

    /** The early steps of one branch may never meet the late steps of another. Then hand-overs tell the branches. */
    private static List<BitSet> chains(BitSet members, Concurrency concurrency, Relation concurrent) {
        List<BitSet> chains = components(members, (a, b) -> false);
        List<Link> pairs = members.stream()
                .boxed()
                .flatMap(a -> members.stream()
                        .filter(b -> b > a && !concurrent.holds(a, b))
                        .mapToObj(b -> new Link(a, b)))
                .sorted(Comparator.comparingInt(pair -> -concurrency.succession(pair.from(), pair.to())))
                .toList();
        for (Link pair : pairs) {
            BitSet one = containing(pair.from(), chains);
            BitSet other = containing(pair.to(), chains);
            if (!one.intersects(other)
                    && one.stream().noneMatch(a -> other.stream().anyMatch(b -> concurrent.holds(a, b)))) {
                chains.remove(other);
                one.or(other);
            }
        }
        return chains;
    }

    private static BitSet containing(int activity, List<BitSet> sets) {
        return sets.stream().filter(set -> set.get(activity)).findFirst().orElseThrow();
    }

    /** Branches must be taken or skipped independently of each other, and must not be the turns of a loop. */
    private static Evidence evidence(BitSet members, List<BitSet> branches, List<List<LoggedInstance>> visits) {
        int[] branchOf = new int[members.length()];
        IntStream.range(0, branches.size())
                .forEach(branch -> branches.get(branch).stream().forEach(activity -> branchOf[activity] = branch));
        Map<BitSet, Integer> patterns = new LinkedHashMap<>();
        int[] taken = new int[branches.size()];
        int together = 0;
        int looping = 0;
        int overlapping = 0;
        for (List<LoggedInstance> visit : visits) {
            BitSet pattern = new BitSet();
            visit.forEach(instance -> pattern.set(branchOf[instance.activity()]));
            patterns.merge(pattern, 1, Integer::sum);
            pattern.stream().forEach(branch -> taken[branch]++);
            together += pattern.cardinality() > 1 ? 1 : 0;
            boolean overlaps = branchesOverlap(visit, branchOf);
            overlapping += overlaps ? 1 : 0;
            looping += !overlaps && repeatsInSeveralBranches(visit, branchOf) ? 1 : 0;
        }
        double explained = 0;
        for (Map.Entry<BitSet, Integer> pattern : patterns.entrySet()) {
            double expected = visits.size();
            for (int branch = 0; branch < taken.length; branch++) {
                double share = (double) taken[branch] / visits.size();
                expected *= pattern.getKey().get(branch) ? share : 1 - share;
            }
            explained += Math.min(expected, pattern.getValue());
        }
        double several = Math.max(1, together);
        return new Evidence(
                Math.min(explained / visits.size(), 1 - looping / several),
                (double) together / visits.size(),
                overlapping / several);
    }

    private static boolean branchesOverlap(List<LoggedInstance> visit, int[] branchOf) {
        return IntStream.range(1, visit.size())
                .anyMatch(next -> branchOf[visit.get(next - 1).activity()]
                                != branchOf[visit.get(next).activity()]
                        && Concurrency.overlap(visit.get(next - 1), visit.get(next)));
    }

    private static boolean repeatsInSeveralBranches(List<LoggedInstance> visit, int[] branchOf) {
        BitSet seen = new BitSet();
        BitSet repeating = new BitSet();
        for (LoggedInstance instance : visit) {
            if (seen.get(instance.activity())) {
                repeating.set(branchOf[instance.activity()]);
            }
            seen.set(instance.activity());
        }
        return repeating.cardinality() > 1;
    }

    /** Every stretch in which a case does nothing but these activities. */
    static List<List<LoggedInstance>> visits(BitSet members, List<List<LoggedInstance>> traces) {
        List<List<LoggedInstance>> visits = new ArrayList<>();
        for (List<LoggedInstance> trace : traces) {
            int at = 0;
            while (at < trace.size()) {
                List<LoggedInstance> visit = visitAt(at, members, trace);
                if (!visit.isEmpty()) {
                    visits.add(visit);
                }
                at += visit.size() + 1;
            }
        }
        return visits;
    }

    static List<LoggedInstance> visitAt(int first, BitSet members, List<LoggedInstance> trace) {
        int end = first;
        while (end < trace.size() && members.get(trace.get(end).activity())) {
            end++;
        }
        return trace.subList(first, end);
    }
}
