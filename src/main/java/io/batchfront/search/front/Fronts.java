package io.batchfront.search.front;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Geometry of a front that is given as a list sorted by time. */
public final class Fronts {

    private Fronts() {}

    /** The area that the front dominates, up to the reference point. */
    public static double hypervolume(List<? extends Scored> front, Scored reference) {
        double area = 0;
        double ceiling = reference.cost();
        for (Scored member : front) {
            if (member.time() < reference.time() && member.cost() < ceiling) {
                area += (reference.time() - member.time()) * (ceiling - member.cost());
                ceiling = member.cost();
            }
        }
        return area;
    }

    /** A hypervolume from 0 to 1 that needs no reference point, and so never falls while a front improves. Only feasible members count. */
    public static double squeezedHypervolume(List<? extends Scored> front, Scale scale) {
        return hypervolume(
                front.stream()
                        .filter(member -> member.violation() == 0)
                        .map(scale::squeeze)
                        .toList(),
                new Point(1, 1));
    }

    /**
     * What a small change at a point is measured against: the point's own values, or less where the whole front spans
     * less, as when most of the cost is fixed.
     */
    public static Scale units(List<? extends Scored> front, Scored point) {
        Scored fastest = front.get(0);
        Scored cheapest = front.get(front.size() - 1);
        return new Scale(
                unit(point.time(), cheapest.time() - fastest.time()),
                unit(point.cost(), fastest.cost() - cheapest.cost()));
    }

    private static double unit(double value, double extent) {
        return Math.max(Double.MIN_NORMAL, Math.min(value, Math.max(extent, value / 4)));
    }

    /** At most {@code limit} members, ends included: drops the one that adds the least hypervolume, again and again. */
    public static <T extends Scored> List<T> thin(List<T> front, int limit) {
        int size = front.size();
        if (size <= Math.max(limit, 2)) {
            return List.copyOf(front);
        }
        int[] before = IntStream.range(-1, size - 1).toArray();
        int[] after = IntStream.range(1, size + 1).toArray();
        IntFunction<Share> share = index -> new Share(
                index,
                (front.get(after[index]).time() - front.get(index).time())
                        * (front.get(before[index]).cost() - front.get(index).cost()));
        PriorityQueue<Share> least =
                new PriorityQueue<>(Comparator.comparingDouble(Share::area).thenComparingInt(Share::index));
        IntStream.range(1, size - 1).mapToObj(share).forEach(least::add);
        while (least.size() + 2 > Math.max(limit, 2)) {
            Share queued = least.remove();
            // Shares only grow as neighbours go, so a stale one can simply queue again.
            Share current = share.apply(queued.index());
            if (current.area() > queued.area()) {
                least.add(current);
            } else {
                after[before[queued.index()]] = after[queued.index()];
                before[after[queued.index()]] = before[queued.index()];
            }
        }
        return IntStream.iterate(0, index -> index < size, index -> after[index])
                .mapToObj(front::get)
                .toList();
    }

    private record Share(int index, double area) {}
}
