package io.batchfront.format.log.event;

import io.batchfront.format.log.table.Lines;
import io.batchfront.model.InputException;
import java.util.Locale;

/** Refuses a log before it exhausts the heap. The sizes are those at the peak of each stage, with some to spare. */
final class HeapBudget {
    private static final int PER_EVENT = 120;
    private static final int PER_CASE = 140;
    private static final int PER_NAME = 150;
    private static final int PER_INSTANCE = 220;
    private static final int PER_ESTIMATED_INSTANCE = 360;

    /** For the rest of the program, and the simulations that tune a model. */
    private static final long RESERVE = 16L << 20;

    private final long room = (Runtime.getRuntime().maxMemory() - RESERVE) / 5 * 4;
    private long spent;

    /** @param taken what is in use already */
    HeapBudget(long taken) {
        spent = taken;
    }

    void readEvent(long line) {
        spend(PER_EVENT, line);
    }

    void readCase(int attributes, long line) {
        spend(PER_CASE + attributes, line);
    }

    void readName(String name, long line) {
        spend(PER_NAME + 4L * name.length(), line);
    }

    void checkDiscovery(int instances, boolean endsOnly) {
        if ((long) instances * (endsOnly ? PER_ESTIMATED_INSTANCE : PER_INSTANCE) > room) {
            throw refusal("", String.format(Locale.ROOT, "%,d activity instances", instances));
        }
    }

    private void spend(long bytes, long line) {
        spent += bytes;
        if (spent > room) {
            throw refusal(Lines.place(line), "more");
        }
    }

    private static InputException refusal(String place, String found) {
        return new InputException(
                place,
                "expected a log that fits in memory, but found " + found
                        + "; give Java more (-Xmx), or use fewer cases");
    }
}
