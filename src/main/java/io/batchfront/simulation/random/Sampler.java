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

    private static final int ENTRIES = HALVINGS * STEPS + 1;
    private static final int FRACTION_BITS = 24;
    private static final long LAST_HALVING = 1L << (Long.SIZE - HALVINGS);
    private static final float[] FLAT = new float[2 * ENTRIES];

    /** No time in milliseconds grows past this, so that sums of them cannot overflow before they are checked. */
    private static final double MAX_MILLIS = 0x1p50;

    /** The table holds offsets from this, so that a constant stays exact. */
    private final double base;

    /** From the median outwards, the lower and the upper side in turn. */
    private final float[] table;

    private final InverseCdf.@Nullable Bins bins;

    public Sampler(Distribution distribution) {
        InverseCdf inverse = InverseCdf.of(distribution);
        bins = inverse instanceof InverseCdf.Bins histogram ? histogram : null;
        base = inverse.at(0);
        table = inverse instanceof InverseCdf.Truncated ? tabulate(inverse, base) : FLAT;
    }

    /** Rises with the draw, read as an unsigned number, up to the ends of the table. */
    public double sample(long randomKey) {
        if (bins != null) {
            return bins.at(RandomKey.uniform(randomKey));
        }
        long upperHalf = randomKey >> 63;
        long tail = (randomKey ^ upperHalf) << 1;
        int halvings = Long.numberOfLeadingZeros(tail | LAST_HALVING);
        long outwards = ~(tail << halvings << 1);
        int index = 2 * (halvings * STEPS + (int) (outwards >>> (Long.SIZE - STEP_BITS))) - (int) upperHalf;
        float fraction = (int) (outwards << STEP_BITS >>> (Long.SIZE - FRACTION_BITS)) * (1f / (1 << FRACTION_BITS));
        double from = table[index];
        return base + from + fraction * (table[index + 2] - from);
    }

    /** A sampled number of seconds, times {@code scale}, in whole milliseconds. */
    public long millis(long randomKey, double scale) {
        double millis = sample(randomKey) * scale * 1000 + 0.5;
        return (long) (millis < MAX_MILLIS ? millis : MAX_MILLIS);
    }

    private static float[] tabulate(InverseCdf inverse, double base) {
        float[] table = new float[2 * ENTRIES];
        for (int i = 0; i < ENTRIES; i++) {
            double tail = Math.scalb(2 - (double) (i % STEPS) / STEPS, -2 - i / STEPS);
            table[2 * i] = (float) (inverse.at(tail) - base);
            table[2 * i + 1] = (float) (inverse.at(1 - tail) - base);
        }
        return table;
    }
}
