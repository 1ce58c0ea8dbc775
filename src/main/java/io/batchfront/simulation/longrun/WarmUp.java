package io.batchfront.simulation.longrun;

import io.batchfront.simulation.engine.ArrivalStream;
import io.batchfront.simulation.random.RandomKey;

/**
 * The arrivals before the measured cases, in stretches that each have a stream of their own. A longer warm-up adds
 * stretches at the front and keeps the rest. Drawing it afresh would favour the quiet ones, which need no second attempt.
 */
final class WarmUp {
    private static final long STREAM = -10;

    private final LongRunPlan plan;
    private final ArrivalStream arrivals;
    private final boolean weeklyArrivals;

    /** By stretch, from the anchor backwards. */
    private final long[] ends = new long[Integer.SIZE];

    private long key;
    private int stretch;

    WarmUp(LongRunPlan plan, ArrivalStream arrivals, boolean weeklyArrivals) {
        this.plan = plan;
        this.arrivals = arrivals;
        this.weeklyArrivals = weeklyArrivals;
    }

    /** Sets the arrivals going about this many cases before the anchor, and returns that time. */
    long begin(long replicationKey, int cases) {
        key = RandomKey.of(replicationKey, STREAM);
        long time = plan.anchor();
        int drawnSoFar = 0;
        stretch = -1;
        for (int covered = 0; covered < cases; ) {
            int size = Math.max(plan.firstWarmUp(), covered);
            covered += size;
            ends[++stretch] = time;
            int drawn = (int) (size * jitter());
            drawnSoFar += drawn;
            time = weeklyArrivals ? plan.beginningFor(drawnSoFar) : Math.max(0, time - span(drawn));
        }
        arrivals.resetEndless(RandomKey.of(key, stretch), time);
        return time;
    }

    /** Goes on to the next stretch where one has ended, and tells whether the last has. */
    boolean hasEnded() {
        while (stretch > 0 && arrivals.time() >= ends[stretch]) {
            arrivals.switchTo(RandomKey.of(key, stretch - 1), ends[stretch--]);
        }
        return arrivals.time() >= ends[0];
    }

    /** Lengths vary, so that a rule that counts cases is met at any point of its cycle. Long cycles need the wider range. */
    private double jitter() {
        double uniform = RandomKey.uniform(RandomKey.of(key, -1 - stretch));
        return stretch == 0 ? 0.7 + 0.6 * uniform : 0.6 + 1.4 * uniform;
    }

    /** The time that this many cases take, up to the next group: the stretch then ends without a seam. */
    private long span(int cases) {
        arrivals.resetEndless(RandomKey.of(key, stretch), 0);
        for (long last = 0; arrivals.number() < cases || arrivals.time() == last; arrivals.advance()) {
            last = arrivals.time();
        }
        return arrivals.time();
    }
}
