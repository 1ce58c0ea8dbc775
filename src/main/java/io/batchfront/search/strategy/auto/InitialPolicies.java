package io.batchfront.search.strategy.auto;

import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.space.ProcessProfile;
import io.batchfront.search.space.RandomStream;
import io.batchfront.search.space.Rules;
import io.batchfront.search.strategy.SearchContext;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** Simple policies across the whole range, from hardly any batching to the largest batches. */
final class InitialPolicies {
    private static final double GOLDEN = 0.6180339887498949;
    private static final int EVEN_EVERY = 3;
    private static final int MOST_EVEN = 24;

    private final SearchContext context;
    private final ProcessProfile profile;
    private final RandomStream random;
    private final Shapes shapes;
    private final double[] stakes;
    private final List<Integer> upstream;
    private final double usualLot;
    private final double shortest;
    private final double longest;
    private int asked;
    private int evenMade;
    private int made;

    /** {@code stakes} holds each activity's share of the baseline's cost; one without any gets no shaped rule. */
    InitialPolicies(SearchContext context, Shapes shapes, double[] stakes, List<Integer> upstream) {
        this.context = context;
        this.profile = context.profile();
        this.random = context.random();
        this.shapes = shapes;
        this.stakes = stakes;
        this.upstream =
                upstream.stream().filter(activity -> stakes[activity] > 0).toList();
        this.usualLot = typical(this::lot);
        this.longest = typical(profile::longestWait);
        this.shortest = Shapes.shortestPeriod(typical(profile::gap), longest);
    }

    Policy next() {
        boolean even = asked++ % EVEN_EVERY == 0 && evenMade < MOST_EVEN;
        return even ? evenSizes() : shaped();
    }

    /** One size for all, which keeps a batch together from one activity to the next at no further wait. */
    private Policy evenSizes() {
        int largest = upstream.stream().mapToInt(profile::largestSize).max().orElse(2);
        int size = (int) Math.round(2 * StrictMath.pow(largest / 2.0, 1 - (evenMade++ * GOLDEN) % 1));
        return context.space().withEach(context.start().policy(), activity -> Rule.of(Rules.size(size)));
    }

    /** Every prefix of the sequence covers the shapes and the range of periods evenly. */
    private Policy shaped() {
        Shapes.Shape shape = Shapes.Shape.ALL.get(made % Shapes.Shape.ALL.size());
        double period = shortest * StrictMath.pow(longest / shortest, (made++ * GOLDEN + 0.5) % 1);
        boolean hurried = profile.hasUrgentCases() && random.chance(0.5);
        IntFunction<Rule> rules = random.chance(0.5) ? few(shape, period) : all(shape, period);
        return context.space()
                .withEach(
                        context.start().policy(),
                        activity ->
                                stakes[activity] > 0 ? urgently(activity, rules.apply(activity), hurried) : Rule.NONE);
    }

    private Rule urgently(int activity, Rule rule, boolean hurried) {
        return hurried ? shapes.withUrgency(activity, rule, random) : rule;
    }

    /** Some activities batch, the costly ones more likely, and the others not at all. */
    private IntFunction<Rule> few(Shapes.Shape shape, double period) {
        double density = 1.3 * random.uniform();
        return activity -> random.chance(density * Math.sqrt(stakes[activity] * upstream.size()))
                ? shapes.rule(
                        random.chance(0.5) ? Shapes.Shape.SIZE : shape, activity, period * random.logUniform(0.6, 6))
                : Rule.NONE;
    }

    /** All batch. Now and then only the first ones collect, and the others wait just long enough to keep those batches together. */
    private IntFunction<Rule> all(Shapes.Shape shape, double period) {
        boolean byLots = random.chance(0.6);
        List<Integer> collectors =
                random.chance(0.3) ? upstream.subList(0, (int) random.logUniform(1, upstream.size() + 1.0)) : upstream;
        double following = random.logUniform(0.01, 0.5);
        return activity -> {
            double own = byLots ? period * lot(activity) / usualLot : period;
            return collectors.contains(activity)
                    ? shapes.rule(shape, activity, own)
                    : shapes.rule(Shapes.Shape.WAIT, activity, following * own);
        };
    }

    /** The square-root law of lot sizes: the best period is the longer, the more a batch saves and the fewer wait for it. */
    private double lot(int activity) {
        return Math.sqrt(stakes[activity]) * profile.gap(activity);
    }

    /** The geometric mean, weighted by the stakes. */
    private double typical(IntToDoubleFunction value) {
        double logarithms = 0;
        for (int activity : upstream) {
            logarithms += stakes[activity] * StrictMath.log(value.applyAsDouble(activity));
        }
        return StrictMath.exp(logarithms);
    }
}
