package io.batchfront.search.compare;

import io.batchfront.search.SearchSettings;
import io.batchfront.search.StrategyKind;
import java.util.ArrayList;
import java.util.List;

/** A strategy with its guidance and its budget, as one row of a comparison. */
public record Contender(StrategyKind strategy, boolean guided, int budget) {

    /** The paper's three strategies, each guided and unguided, between the default and the two plain baselines. */
    public static List<Contender> all(int budget) {
        List<Contender> all = new ArrayList<>();
        for (StrategyKind strategy : StrategyKind.values()) {
            all.add(new Contender(strategy, true, budget));
            if (strategy.isFromThePaper()) {
                all.add(new Contender(strategy, false, budget));
            }
        }
        return all;
    }

    public String name() {
        return strategy.key() + (guided ? "" : "-unguided");
    }

    public SearchSettings applyTo(SearchSettings other) {
        return new SearchSettings(
                strategy,
                guided,
                budget,
                other.timeLimit(),
                other.scenarios(),
                other.radius(),
                other.temperature(),
                other.cooling(),
                other.roundSize(),
                other.confirmationReplications(),
                other.maxRules());
    }
}
