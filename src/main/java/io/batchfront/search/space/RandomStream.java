package io.batchfront.search.space;

import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Seeded draws that are the same on every platform: {@link Random}'s algorithms are fixed by its specification. */
public final class RandomStream {
    private final Random random;

    public RandomStream(long seed) {
        // Neighbouring seeds would begin with nearly the same draw.
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    public double uniform() {
        return random.nextDouble();
    }

    public double gaussian() {
        return random.nextGaussian();
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public boolean chance(double probability) {
        return uniform() < probability;
    }

    /** Every order of magnitude between the bounds is equally likely. */
    public double logUniform(double low, double high) {
        return low * StrictMath.pow(high / low, uniform());
    }

    public <T> T oneOf(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    /** One of the mask's set bits, as a mask. */
    public int bitOf(int mask) {
        int rest = mask;
        for (int skip = below(Integer.bitCount(mask)); skip > 0; skip--) {
            rest &= rest - 1;
        }
        return Integer.lowestOneBit(rest);
    }

    /** An index, in proportion to its weight. At least one weight must be positive. */
    public int weighted(double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        double rest = uniform() * total;
        int chosen = 0;
        for (int index = 0; index < weights.length && rest >= 0; index++) {
            if (weights[index] > 0) {
                chosen = index;
                rest -= weights[index];
            }
        }
        return chosen;
    }

    public <T> void shuffle(List<T> list) {
        for (int last = list.size() - 1; last > 0; last--) {
            Collections.swap(list, last, below(last + 1));
        }
    }
}
