package io.batchfront.search.explore;

import io.batchfront.search.Optimization;
import io.batchfront.search.SearchSettings;
import io.batchfront.search.space.RandomEdits;
import io.batchfront.search.strategy.Annealing;
import io.batchfront.search.strategy.Climbing;
import io.batchfront.search.strategy.GuidedMoves;
import io.batchfront.search.strategy.Moves;
import io.batchfront.search.strategy.Nsga2;
import io.batchfront.search.strategy.RandomMoves;
import io.batchfront.search.strategy.SearchContext;
import io.batchfront.search.strategy.SizeSweep;
import io.batchfront.search.strategy.Strategy;
import io.batchfront.search.strategy.auto.Auto;
import io.batchfront.search.strategy.ppo.Actions;
import io.batchfront.search.strategy.ppo.ReinforcementLearning;
import java.util.Objects;

/** Builds the strategy that the settings name. */
final class Strategies {

    private Strategies() {}

    static Strategy create(Optimization optimization, SearchContext context) {
        SearchSettings settings = optimization.search();
        return switch (settings.strategy()) {
            case REINFORCEMENT_LEARNING ->
                new ReinforcementLearning(
                        context,
                        settings.guided()
                                ? Actions.heuristics()
                                : Actions.randomEdits(new RandomEdits(context.profile(), context.random())));
            case AUTO ->
                new Auto(
                        context,
                        optimization.scenario().model().graph(),
                        optimization.objectives().time(),
                        optimization.objectives().cost());
            case HILL_CLIMBING -> new Climbing(context, moves(settings, context), settings::radius);
            case SIMULATED_ANNEALING ->
                new Climbing(
                        context,
                        moves(settings, context),
                        new Annealing(settings.temperature(), settings.cooling(), settings.budget()));
            case SIZE_SWEEP -> new SizeSweep(context);
            case NSGA2 -> new Nsga2(context);
        };
    }

    private static Moves moves(SearchSettings settings, SearchContext context) {
        int scenarios = Objects.requireNonNullElse(settings.scenarios(), SearchSettings.ALL_SCENARIOS);
        return settings.guided()
                ? new GuidedMoves(context.profile(), scenarios)
                : new RandomMoves(
                        new RandomEdits(context.profile(), context.random()),
                        scenarios == SearchSettings.ALL_SCENARIOS
                                ? RandomMoves.USUAL_COUNT
                                : Math.min(scenarios, settings.budget()));
    }
}
