package io.batchfront.search;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How to search.
 *
 * @param statedBudget distinct policies to simulate; null lets {@code auto} stop once its front no longer improves
 * @param timeLimit kept by whoever drives the search, through {@link Search#wrapUp}
 * @param scenarios how many of a candidate's findings are acted on; null for the strategy's own choice
 * @param radius how far from the front hill climbing keeps candidates
 * @param temperature where annealing begins; null for the default
 * @param cooling null to derive it from the budget
 * @param roundSize policies per round, which bounds how many workers a search can use; null for the default
 * @param confirmationReplications fresh replications for the final front; null for the default
 * @param maxRules how many activities may get a rule that differs from the baseline's; null for any number
 */
public record SearchSettings(
        StrategyKind strategy,
        boolean guided,
        @Nullable Integer statedBudget,
        @Nullable Duration timeLimit,
        @Nullable Integer scenarios,
        double radius,
        @Nullable Double temperature,
        @Nullable Double cooling,
        @Nullable Integer roundSize,
        @Nullable Integer confirmationReplications,
        @Nullable Integer maxRules) {

    public static final int ALL_SCENARIOS = Integer.MAX_VALUE;

    public static final int DEFAULT_BUDGET = 10_000;

    public static final SearchSettings DEFAULT =
            new SearchSettings(StrategyKind.AUTO, true, null, null, null, 0.02, null, null, null, null, null);

    /** The most distinct policies that are simulated. */
    public int budget() {
        return Objects.requireNonNullElse(statedBudget, DEFAULT_BUDGET);
    }

    /** Whether the search may end before its budget is spent, because its front no longer improves. */
    public boolean stopsByItself() {
        return statedBudget == null && strategy == StrategyKind.AUTO;
    }
}
