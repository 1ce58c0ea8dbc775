package io.batchfront.simulation;

import io.batchfront.simulation.calendar.CrispCalendar;
import io.batchfront.simulation.calendar.WorkCalendar;
import io.batchfront.simulation.random.Luck;
import io.batchfront.simulation.random.Sampler;

/** The cases of one run, drawn one ahead, so that arrivals stay out of the event queue. */
final class ArrivalStream {
    private static final long GAP = -6;

    private final Sampler gap;
    private final CrispCalendar hours;
    private final long runStart;
    private final int cases;

    private long runLuck;
    private int number;
    private long luck;
    private long time;

    ArrivalStream(CompiledModel model, int cases) {
        gap = model.arrivalGap();
        hours = model.arrivalHours();
        runStart = model.runStart();
        this.cases = cases;
    }

    void reset(long replicationLuck) {
        runLuck = replicationLuck;
        number = 0;
        luck = Luck.of(runLuck, number);
        time = hours.firstChance(runStart) == runStart ? runStart : after(runStart);
    }

    /** When the next case arrives; {@link Clock#NEVER} after the last. */
    long time() {
        return time;
    }

    /** The number of the next case, and so of the cases that have arrived. */
    int number() {
        return number;
    }

    long luck() {
        return luck;
    }

    void advance() {
        luck = Luck.of(runLuck, ++number);
        time = number < cases ? after(time) : Clock.NEVER;
    }

    private long after(long previous) {
        long next = hours.firstChance(previous + gap.millis(Luck.of(luck, GAP), 1));
        if (next > WorkCalendar.HORIZON) {
            throw Clock.ranOut("arrivals", WorkCalendar.HORIZON);
        }
        return next;
    }
}
