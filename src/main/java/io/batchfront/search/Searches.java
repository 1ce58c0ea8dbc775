package io.batchfront.search;

import io.batchfront.policy.Policy;
import io.batchfront.search.explore.Exploration;
import io.batchfront.search.explore.ProvisionalFront;
import io.batchfront.search.explore.StartingPoints;
import io.batchfront.search.finish.AdoptionOrder;
import io.batchfront.search.finish.Confirmation;
import io.batchfront.search.finish.FinalFront;
import io.batchfront.search.finish.FinishingPlan;
import io.batchfront.search.finish.GapFilling;
import io.batchfront.search.finish.LongRunCheck;
import io.batchfront.search.finish.Polishing;
import io.batchfront.search.finish.RuleEffects;
import io.batchfront.search.finish.RulePruning;
import io.batchfront.search.finish.Screening;
import io.batchfront.search.finish.Simplification;
import io.batchfront.search.phase.Breadth;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.phase.SideBySide;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import java.util.List;
import java.util.function.Function;

/** The way into this package. */
public final class Searches {
    /** Raised whenever the same optimization would lead to other rounds, since stored results then fit no replay. */
    public static final int VERSION = 7;

    private Searches() {}

    /** The simulator gives only facts that no policy changes; simulating is left to whoever drives the search. */
    public static Search start(Optimization optimization, Simulator simulator) {
        return new PhasedSearch(
                new SearchState(optimization, Breadth.of(simulator.instancesPerReplication())),
                List.of(
                        StartingPoints::new,
                        state -> new Exploration(state, simulator),
                        Screening::new,
                        GapFilling::new,
                        Simplification::new,
                        Confirmation::new,
                        Polishing::new,
                        RulePruning::new,
                        state -> new SideBySide(
                                new LongRunCheck(state, simulator), new RuleEffects(state), new AdoptionOrder(state))),
                FinalFront::of);
    }

    /** A search that ends with its exploration, and leaves what it found in the state. */
    public static Search explore(SearchState state, Simulator simulator) {
        return new PhasedSearch(
                state,
                List.of(StartingPoints::new, started -> new Exploration(started, simulator)),
                explored -> ProvisionalFront.of(explored, Progress.Phase.SEARCHING));
    }

    /** The steps from today to any policy, as a final front has them for its suggested member. It simulates in this process. */
    public static List<Member.AdoptionStep> steps(
            Optimization optimization, Simulator simulator, int threads, Policy policy) {
        try (TrialExecutor executor = new TrialExecutor(simulator, threads)) {
            return steps(optimization, policy, executor::run);
        }
    }

    /** @param simulate answers a round's trials in their order */
    public static List<Member.AdoptionStep> steps(
            Optimization optimization, Policy policy, Function<List<Trial>, List<Evaluation>> simulate) {
        SearchState state = new SearchState(optimization, Breadth.LIGHT);
        state.suggest(policy);
        AdoptionOrder order = new AdoptionOrder(state);
        while (!order.advance()) {
            state.rounds()
                    .answer(simulate.apply(state.rounds().send().orElseThrow().trials()));
        }
        return List.copyOf(state.steps());
    }

    /** A policy on the replications that confirm the front, and so on the random numbers of its members. */
    public static Trial asConfirmed(Optimization optimization, Policy policy, Trial.Detail detail) {
        return new Trial(
                policy, SearchState.firstConfirmation(optimization), optimization.confirmationReplications(), detail);
    }

    /** How many policies a search may confirm at once. */
    public static int mostConfirmed(Optimization optimization) {
        return FinishingPlan.mostMembers(optimization.search().budget())
                + optimization.alternatives().size()
                + 1;
    }
}
