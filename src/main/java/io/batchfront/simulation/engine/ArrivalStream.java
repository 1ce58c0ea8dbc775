package io.batchfront.simulation.engine;

import io.batchfront.simulation.calendar.CrispCalendar;
import io.batchfront.simulation.calendar.WorkCalendar;
import io.batchfront.simulation.random.RandomKey;
import io.batchfront.simulation.random.Sampler;

/** The cases of one run, drawn one ahead, so that arrivals stay out of the event queue. */
public final class ArrivalStream {
    private static final long GAP = -6;

    private final Sampler gap;
    private final CrispCalendar hours;
    private final long runStart;
    private final int cases;

    private long runKey;
    private int number;
    private long randomKey;
    private long time;

    public ArrivalStream(CompiledModel model, int cases) {
        gap = model.arrivalGap();
        hours = model.arrivalHours();
        runStart = model.runStart();
        this.cases = cases;
    }

    public void reset(long replicationKey) {
        runKey = replicationKey;
        number = 0;
        randomKey = RandomKey.of(runKey, number);
        time = hours.firstChance(runStart) == runStart ? runStart : after(runStart);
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
        randomKey = RandomKey.of(runKey, ++number);
        time = number < cases ? after(time) : Clock.NEVER;
    }

    private long after(long previous) {
        long next = hours.firstChance(previous + gap.millis(RandomKey.of(randomKey, GAP), 1));
        if (next > WorkCalendar.HORIZON) {
            throw Clock.ranOut("arrivals", WorkCalendar.HORIZON);
        }
        return next;
    }
}
