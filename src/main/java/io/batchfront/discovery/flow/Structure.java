package io.batchfront.discovery.flow;

import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.discovery.log.Trace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Which activities of a log run side by side. Everything else follows one after another, in any order. */
public final class Structure {
    private final Region root;
    private final Predicate<BitSet> allowed;
    private final List<BitSet> doubtful = new ArrayList<>();
    private int points;

    /** @param allowed decides on the blocks, given by their activities, that the log does not prove */
    public Structure(EventLog log, Predicate<BitSet> allowed) {
        this.allowed = allowed;
        points = log.activities().size();
        BitSet all = new BitSet();
        all.set(0, points);
        root = region(all, log.traces().stream().map(Trace::instances).toList());
    }

    /** One without parallel blocks. */
    public static Structure sequential(EventLog log) {
        return new Structure(log.with(List.of()), block -> false);
    }

    private Region region(BitSet activities, List<List<LoggedInstance>> traces) {
        List<Region.Block> blocks = new ArrayList<>();
        for (ParallelBlocks.Found found : ParallelBlocks.find(activities, traces, allowed)) {
            BitSet members = found.members();
            if (!found.proven()) {
                doubtful.add(members);
            }
            List<List<LoggedInstance>> visits = ParallelBlocks.visits(members, traces);
            List<Region> regions = new ArrayList<>();
            for (BitSet branch : found.branches()) {
                regions.add(region(
                        branch,
                        visits.stream().map(visit -> Region.only(branch, visit)).toList()));
            }
            blocks.add(new Region.Block(points++, members, regions));
        }
        points += 2;
        return new Region(points - 2, points - 1, activities, blocks);
    }

    Region root() {
        return root;
    }

    int points() {
        return points;
    }

    /** The activities of each block that the log suggests without proving it. */
    public List<BitSet> doubtfulBlocks() {
        return List.copyOf(doubtful);
    }

    public int parallelBlocks() {
        return root.nested().mapToInt(region -> region.blocks().size()).sum();
    }

    /** Whether the link is the first of a parallel branch. */
    public boolean opensBranch(Link link) {
        return root.nested().skip(1).anyMatch(region -> region.entry() == link.from());
    }

    /** Any log over the same activities can be replayed. */
    public Replay replay(EventLog log) {
        Walk walk = new Walk();
        for (Trace trace : log.traces()) {
            walk.through(root, trace.instances(), trace.arrival());
        }
        SortedMap<Link, Integer> counts = new TreeMap<>();
        walk.uses.forEach((link, use) -> counts.put(link, use.count));
        return new Replay(counts, walk.steps);
    }

    private static final class Use {
        private final Link link;
        private int count;

        private Use(Link link) {
            this.link = link;
        }
    }

    private static final class Walk {
        private final Map<Link, Use> uses = new HashMap<>();
        private final List<ReplayedInstance> steps = new ArrayList<>();

        /** Returns when the region's last work ended. */
        private long through(Region region, List<LoggedInstance> instances, long entered) {
            int from = region.entry();
            long ready = entered;
            int at = 0;
            while (at < instances.size()) {
                LoggedInstance instance = instances.get(at);
                Region.Block block = region.blockOf(instance.activity());
                int to = block == null ? instance.activity() : block.point();
                Link link = take(from, to);
                if (block == null) {
                    steps.add(new ReplayedInstance(link, instance, Math.min(ready, instance.start())));
                    ready = Math.max(ready, instance.end());
                    at++;
                } else {
                    List<LoggedInstance> visit = ParallelBlocks.visitAt(at, block.activities(), instances);
                    long split = ready;
                    for (Region branch : block.branches()) {
                        ready = Math.max(ready, through(branch, Region.only(branch.activities(), visit), split));
                    }
                    at += visit.size();
                }
                from = to;
            }
            take(from, region.exit());
            return ready;
        }

        private Link take(int from, int to) {
            Use use = uses.computeIfAbsent(new Link(from, to), Use::new);
            use.count++;
            return use.link;
        }
    }
}
