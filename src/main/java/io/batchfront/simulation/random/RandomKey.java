package io.batchfront.simulation.random;

/**
 * Random bits as a pure function of a path of keys: seed, replication, case, element, visit. No draw depends on
 * another, so two policies have common random numbers whatever the order of their events.
 */
public final class RandomKey {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private RandomKey() {}

    /** The 64 bits at {@code key} below {@code parent}: SplitMix64's output at that position of the stream. */
    public static long of(long parent, long key) {
        long z = parent + (key + 1) * GOLDEN_GAMMA;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** A key for a named element, which stays the same when other elements are added or moved. */
    public static long keyOf(String name) {
        long key = 0;
        for (int i = 0; i < name.length(); i++) {
            key = of(key, name.charAt(i));
        }
        return key;
    }

    /** A draw as a number in [0, 1). */
    public static double uniform(long randomKey) {
        return (randomKey >>> 11) * 0x1p-53;
    }

    /** A draw as a whole number below {@code bound}. */
    public static int below(long randomKey, int bound) {
        return (int) (((randomKey >>> 32) * bound) >>> 32);
    }
}
