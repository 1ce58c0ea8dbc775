package io.batchfront.search;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How to search.
 *
 * @param budget distinct policies to simulate
 * @param timeLimit kept by whoever drives the search, through {@link Search#wrapUp}
 * @param scenarios how many of a candidate's findings are acted on; null for the strategy's own choice
 * @param radius how far from the front hill climbing keeps candidates
 * @param temperature where annealing begins; null for the default
 * @param cooling null to derive it from the budget
 * @param roundSize policies per round, which bounds how many workers a search can use; null for the default
 * @param confirmationReplications fresh replications for the final front; null for the default
 */
public record SearchSettings(
        StrategyKind strategy,
        boolean guided,
        int budget,
        @Nullable Duration timeLimit,
        @Nullable Integer scenarios,
        double radius,
        @Nullable Double temperature,
        @Nullable Double cooling,
        @Nullable Integer roundSize,
        @Nullable Integer confirmationReplications) {

    public static final int ALL_SCENARIOS = Integer.MAX_VALUE;

    public static final SearchSettings DEFAULT =
            new SearchSettings(StrategyKind.AUTO, true, 10_000, null, null, 0.02, null, null, null, null);
}
