package io.batchfront.simulation.random;

import io.batchfront.model.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * A distribution as a table of quantiles, so that a draw costs one look-up and no logarithm.
 *
 * <p>The table is spaced like floating-point numbers: each halving of the distance to either end has as many entries
 * as the one before, so both tails are as exact as the middle, and the entries in common use share a few cache lines.
 */
public final class Sampler {
    private static final int STEP_BITS = 4;
    private static final int STEPS = 1 << STEP_BITS;
    /** The tails end at a probability of 2^-25. */
    private static final int HALVINGS = 24;

    private static final int SIDE = HALVINGS * STEPS + 1;
    private static final int FRACTION_BITS = 52 - STEP_BITS;
    private static final long SMALLEST_TAIL = Double.doubleToRawLongBits(Math.scalb(0.5, -HALVINGS));
    private static final float[] FLAT = new float[2 * SIDE];

    /** No time in milliseconds grows past this, so that sums of them cannot overflow before they are checked. */
    private static final double MAX_MILLIS = 0x1p50;

    /** The table holds offsets from this, so that a constant stays exact. */
    private final double base;

    private final float[] table;
    private final InverseCdf.@Nullable Bins bins;

    public Sampler(Distribution distribution) {
        InverseCdf inverse = InverseCdf.of(distribution);
        bins = inverse instanceof InverseCdf.Bins histogram ? histogram : null;
        base = inverse.at(tail(0));
        table = inverse instanceof InverseCdf.Truncated ? tabulate(inverse, base) : FLAT;
    }

    /** Rises with the draw, read as an unsigned number. */
    public double sample(long luck) {
        if (bins != null) {
            return bins.at(Luck.uniform(luck));
        }
        long upperHalf = luck >> 63;
        double tail = ((luck ^ upperHalf) >>> 11) * 0x1p-53;
        long position = Math.max(0, Double.doubleToRawLongBits(tail) - SMALLEST_TAIL);
        int index = (int) (position >>> FRACTION_BITS) + (SIDE & (int) upperHalf);
        double fraction = (position & ((1L << FRACTION_BITS) - 1)) * (1.0 / (1L << FRACTION_BITS));
        double from = table[index];
        return base + from + fraction * (table[index + 1] - from);
    }

    /** A sampled number of seconds, times {@code scale}, in whole milliseconds. */
    public long millis(long luck, double scale) {
        double millis = sample(luck) * scale * 1000 + 0.5;
        return (long) (millis < MAX_MILLIS ? millis : MAX_MILLIS);
    }

    private static float[] tabulate(InverseCdf inverse, double base) {
        float[] table = new float[2 * SIDE];
        for (int i = 0; i < SIDE; i++) {
            table[i] = (float) (inverse.at(tail(i)) - base);
            table[SIDE + i] = (float) (inverse.at(1 - tail(i)) - base);
        }
        return table;
    }

    private static double tail(int index) {
        return Double.longBitsToDouble(SMALLEST_TAIL + ((long) index << FRACTION_BITS));
    }
}
