package io.batchfront.discovery.flow;

import io.batchfront.discovery.log.LoggedInstance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The evidence that two activities run side by side: they overlap in time, or either may come first. */
final class Concurrency {
    /** A next step that begins a little early is sloppy recording, not parallel work. */
    private static final double LEAST_OVERLAP = 0.25;

    private static final int LEAST_CASES = 2;

    private final int size;
    private final int[] first;
    private final int[] firstOfSingles;
    private final int[] overlapping;
    private final int[] handOvers;

    Concurrency(int size, List<List<LoggedInstance>> traces) {
        this.size = size;
        first = new int[size * size];
        firstOfSingles = new int[size * size];
        overlapping = new int[size * size];
        handOvers = new int[size * size];
        traces.forEach(this::count);
    }

    /** Loops put their activities in either order, so the order of repeated ones says nothing. */
    private void count(List<LoggedInstance> trace) {
        BitSet seen = new BitSet();
        BitSet repeated = new BitSet();
        trace.forEach(instance -> (seen.get(instance.activity()) ? repeated : seen).set(instance.activity()));
        seen.clear();
        List<LoggedInstance> earlier = new ArrayList<>();
        for (LoggedInstance next : trace) {
            if (seen.get(next.activity())) {
                continue;
            }
            seen.set(next.activity());
            for (int at = 0; at < earlier.size(); at++) {
                LoggedInstance before = earlier.get(at);
                int pair = before.activity() * size + next.activity();
                first[pair]++;
                firstOfSingles[pair] += repeated.get(before.activity()) || repeated.get(next.activity()) ? 0 : 1;
                overlapping[pair] += overlap(before, next) ? 1 : 0;
                handOvers[pair] += (at == earlier.size() - 1 ? 1 : 0) + (before.end() == next.firstSeen() ? 2 : 0);
            }
            earlier.add(next);
        }
    }

    static boolean overlap(LoggedInstance a, LoggedInstance b) {
        long shared = Math.min(a.end(), b.end()) - Math.max(a.firstSeen(), b.firstSeen());
        long shorter = Math.min(a.end() - a.firstSeen(), b.end() - b.firstSeen());
        return a.firstSeen() < b.end() && b.firstSeen() < a.end() && shared >= LEAST_OVERLAP * shorter;
    }

    /** Whether at least this share of the cases with both activities speaks against a fixed order. */
    boolean holds(int a, int b, double share) {
        int against = Math.max(
                Math.min(firstOfSingles[a * size + b], firstOfSingles[b * size + a]),
                overlapping[a * size + b] + overlapping[b * size + a]);
        return against >= LEAST_CASES && against >= share * (first[a * size + b] + first[b * size + a]);
    }

    /** How strongly one of the two seems to hand over to the other. */
    int succession(int a, int b) {
        return handOvers[a * size + b] + handOvers[b * size + a];
    }
}
