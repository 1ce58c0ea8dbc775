package io.batchfront.simulation.engine;

import io.batchfront.simulation.arrival.CompiledSource;
import io.batchfront.simulation.arrival.Groups;
import io.batchfront.simulation.calendar.WorkCalendar;
import io.batchfront.simulation.random.RandomKey;

/** The cases of one run from all sources, drawn one ahead, so that arrivals stay out of the event queue. */
public final class ArrivalStream {
    private static final long FURTHER_SOURCES = -8;

    private final Groups[] sources;
    private final long runStart;
    private final int cases;

    private int last;
    private int firstOfKey;
    private Groups next;
    private long runKey;
    private int number;
    private long randomKey;
    private long time;

    public ArrivalStream(CompiledModel model, int cases) {
        sources = model.arrivals().stream().map(CompiledSource::newGroups).toArray(Groups[]::new);
        next = sources[0];
        runStart = model.runStart();
        this.cases = cases;
    }

    public void reset(long replicationKey) {
        number = 0;
        last = cases;
        switchTo(replicationKey, runStart);
    }

    /** Begins a stream that goes on until it is stopped. */
    public void resetEndless(long key, long start) {
        number = 0;
        last = Integer.MAX_VALUE;
        switchTo(key, start);
    }

    public void stop() {
        time = Clock.NEVER;
    }

    /** The cases from here on are those of another stream. Their numbers go on. */
    public void switchTo(long key, long start) {
        runKey = key;
        firstOfKey = number;
        randomKey = RandomKey.of(runKey, 0);
        for (int source = 0; source < sources.length; source++) {
            sources[source].reset(
                    start, source == 0 ? runKey : RandomKey.of(RandomKey.of(runKey, FURTHER_SOURCES), source));
        }
        time = earliest();
    }

    /** When the next case arrives; {@link Clock#NEVER} after the last. */
    public long time() {
        return time;
    }

    /** The number of the next case, and so of the cases that have arrived. */
    public int number() {
        return number;
    }

    long randomKey() {
        return randomKey;
    }

    public void advance() {
        randomKey = RandomKey.of(runKey, ++number - firstOfKey);
        next.advance();
        time = number < last ? earliest() : Clock.NEVER;
    }

    private long earliest() {
        if (sources.length > 1) {
            next = sources[0];
            for (Groups source : sources) {
                if (source.time() < next.time()) {
                    next = source;
                }
            }
        }
        if (next.time() > WorkCalendar.HORIZON) {
            throw Clock.ranOut("arrivals", WorkCalendar.HORIZON);
        }
        return next.time();
    }
}
