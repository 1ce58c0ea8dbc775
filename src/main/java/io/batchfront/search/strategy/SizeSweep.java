package io.batchfront.search.strategy;

import io.batchfront.policy.Rule;
import io.batchfront.search.space.Rules;
import io.batchfront.simulation.Trial;
import java.util.ArrayDeque;
import java.util.Deque;

/** A plain baseline: one size threshold for all activities, from 1 to the largest. */
public final class SizeSweep implements Strategy {
    private final SearchContext context;
    private final Deque<Integer> sizes = new ArrayDeque<>();

    public SizeSweep(SearchContext context) {
        this.context = context;
        int largest = context.space().batchable().stream()
                .mapToInt(context.profile()::largestSize)
                .max()
                .orElse(1);
        // With less budget than sizes, the steps widen as the sizes grow.
        int count = Math.min(largest, context.budget());
        int size = 1;
        sizes.add(size);
        for (int left = count - 1; left > 0; left--) {
            size = Math.max(size + 1, (int) Math.round(size * StrictMath.pow((double) largest / size, 1.0 / left)));
            sizes.add(size);
        }
    }

    @Override
    public void propose(Proposals round) {
        while (round.hasRoom() && !sizes.isEmpty()) {
            Rule rule = Rule.of(Rules.size(sizes.remove()));
            round.offer(
                    context.space().withEach(context.start().policy(), activity -> rule),
                    Trial.Detail.KPIS,
                    result -> {});
        }
    }
}
