package io.batchfront.report;

import io.batchfront.api.FrontMember;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A few members that show the shape of a front. */
final class Spread {
    private Spread() {}

    /** The indices of both ends, of the suggested member, and then of whichever is farthest from those taken. */
    static NavigableSet<Integer> of(List<FrontMember> front, int count) {
        NavigableSet<Integer> taken = new TreeSet<>(List.of(0, front.size() - 1));
        IntStream.range(0, front.size()).filter(i -> front.get(i).suggested()).forEach(taken::add);
        double[] place = places(front);
        while (taken.size() < Math.min(count, front.size())) {
            ToDoubleFunction<Integer> distance = i -> taken.stream()
                    .mapToDouble(other -> Math.abs(place[i] - place[other]))
                    .min()
                    .orElseThrow();
            taken.add(IntStream.range(0, front.size())
                    .boxed()
                    .filter(i -> !taken.contains(i))
                    .max(Comparator.comparingDouble(distance))
                    .orElseThrow());
        }
        return taken;
    }

    /** How far along the front each member lies. Time counts by its logarithm, lest a slow tail take every row. */
    private static double[] places(List<FrontMember> front) {
        FrontMember first = front.get(0);
        FrontMember last = front.get(front.size() - 1);
        return front.stream()
                .mapToDouble(
                        member -> share(Math.log1p(member.time()), Math.log1p(first.time()), Math.log1p(last.time()))
                                + share(member.cost(), first.cost(), last.cost()))
                .toArray();
    }

    private static double share(double value, double from, double to) {
        return from == to ? 0 : (value - from) / (to - from);
    }
}
