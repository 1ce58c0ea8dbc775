package io.batchfront.search.front;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The bend of a front. It is measured over the stretch that buys most of the saving, so the far ends do not move it. */
public final class Knee {
    private static final double MOST_OF_THE_SAVING = 0.8;
    /** A part of a rule has to earn this share of the stretch. */
    private static final double PER_PART = 0.005;

    /** Just above one, so that a straight stretch is followed to its cheap end. */
    private static final double COST_WEIGHT = 1.05;

    private Knee() {}

    /** The index of the member with the least sum of time, cost and parts, each in units of that stretch. */
    public static <T extends Scored> int of(List<T> front, Scored today, Scale todays, ToIntFunction<T> parts) {
        Scale scale = stretch(front, today).orElse(todays);
        return IntStream.range(0, front.size())
                .boxed()
                .min(Comparator.comparingDouble(index -> front.get(index).time() / scale.time()
                        + COST_WEIGHT * front.get(index).cost() / scale.cost()
                        + PER_PART * parts.applyAsInt(front.get(index))))
                .orElseThrow();
    }

    /**
     * From the fastest member that is no dearer than today to where the front has made most of the saving left from there.
     * Empty if no member lies below the line between the two.
     */
    private static Optional<Scale> stretch(List<? extends Scored> front, Scored today) {
        int from = firstAtMost(front, today.cost());
        Scored start = front.get(from);
        double saving = start.cost() - front.get(front.size() - 1).cost();
        double cost = start.cost() - MOST_OF_THE_SAVING * saving;
        int to = firstAtMost(front, cost);
        if (to - from < 2) {
            return Optional.empty();
        }
        Scored before = front.get(to - 1);
        Scored after = front.get(to);
        double time = before.time()
                + (after.time() - before.time()) * (before.cost() - cost) / (before.cost() - after.cost());
        Scale stretch = new Scale(time - start.time(), start.cost() - cost);
        boolean bends = front.subList(from + 1, to).stream()
                .anyMatch(member -> (member.time() - start.time()) / stretch.time()
                        <= COST_WEIGHT * (start.cost() - member.cost()) / stretch.cost());
        return bends ? Optional.of(stretch) : Optional.empty();
    }

    private static int firstAtMost(List<? extends Scored> front, double cost) {
        return IntStream.range(0, front.size())
                .filter(index -> front.get(index).cost() <= cost)
                .findFirst()
                .orElse(0);
    }
}
