package io.batchfront.simulation.arrival;

import io.batchfront.simulation.calendar.WorkCalendar;
import io.batchfront.simulation.random.RandomKey;
import io.batchfront.simulation.random.Weights;

/** One source's cases in one run, drawn a group ahead. */
public final class Groups {
    private static final long GAP = -6;
    private static final long SIZE = 0;

    private final ArrivalTimes times;
    private final int[] sizes;
    private final int firstSize;
    private final Weights weights;

    private long sourceKey;
    private long number;
    private long time;
    private int left;

    Groups(ArrivalTimes times, int[] sizes, Weights weights) {
        this.times = times;
        this.sizes = sizes;
        this.firstSize = sizes[0];
        this.weights = weights;
    }

    public void reset(long start, long randomKey) {
        sourceKey = randomKey;
        number = 0;
        long key = groupKey();
        time = times.first(start, key);
        left = size(key);
        drawIfEmpty();
    }

    /** When the next case arrives. It may be past the horizon. */
    public long time() {
        return time;
    }

    /** That case has arrived. */
    public void advance() {
        if (--left == 0) {
            draw();
            drawIfEmpty();
        }
    }

    /** All that is left of the next group has arrived; returns its size. */
    public int takeGroup() {
        int taken = left;
        left = 0;
        drawIfEmpty();
        return taken;
    }

    private void drawIfEmpty() {
        while (left == 0 && time <= WorkCalendar.HORIZON) {
            draw();
        }
    }

    private void draw() {
        number++;
        long key = groupKey();
        time = times.next(key);
        left = size(key);
    }

    private long groupKey() {
        return RandomKey.of(RandomKey.of(sourceKey, number), GAP);
    }

    private int size(long groupKey) {
        return sizes.length == 1 ? firstSize : sizes[weights.pick(RandomKey.of(groupKey, SIZE))];
    }
}
