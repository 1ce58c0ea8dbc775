package io.batchfront.model.arrival;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** How many cases arrive together. A size may be 0, as when a van comes empty, but not every size. */
public record GroupSizes(List<SizeShare> shares) {
    public static final int LARGEST = 100_000;
    public static final GroupSizes ONE = fixed(1);

    public record SizeShare(int size, double probability) {}

    public GroupSizes {
        shares = List.copyOf(shares);
    }

    public static GroupSizes fixed(int size) {
        return uniform(size, size);
    }

    /** Both ends are included. */
    public static GroupSizes uniform(int least, int most) {
        return new GroupSizes(IntStream.rangeClosed(least, most)
                .mapToObj(size -> new SizeShare(size, 1.0 / (most - least + 1)))
                .toList());
    }

    /** Each size in proportion to its weight. */
    public static GroupSizes weighted(SortedMap<Integer, Double> weights) {
        double total = weights.values().stream().reduce(0.0, Double::sum);
        return new GroupSizes(weights.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .map(entry -> new SizeShare(entry.getKey(), entry.getValue() / total))
                .toList());
    }

    public double mean() {
        return shares.stream().map(share -> share.size() * share.probability()).reduce(0.0, Double::sum);
    }

    /** A size that is no longer whole is shared between its neighbours, so that the mean is exact. */
    public GroupSizes scaled(double factor) {
        SortedMap<Integer, Double> weights = new TreeMap<>();
        for (SizeShare share : shares) {
            double size = Math.min(share.size() * factor, Integer.MAX_VALUE - 1);
            int below = (int) size;
            weights.merge(below, share.probability() * (below + 1 - size), Double::sum);
            weights.merge(below + 1, share.probability() * (size - below), Double::sum);
        }
        return weighted(weights);
    }
}
