package io.batchfront.search.explore;

import io.batchfront.policy.Policy;
import io.batchfront.search.front.Fitness;
import io.batchfront.search.front.Fronts;
import io.batchfront.search.front.Point;
import io.batchfront.search.front.Scale;
import io.batchfront.search.phase.Evaluations;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.Parts;
import io.batchfront.search.strategy.SearchContext;
import io.batchfront.search.strategy.auto.Rewards;
import io.batchfront.simulation.Evaluation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Successive halving on common random numbers. A policy gets one replication, and twice as many for as long as it is
 * among those that promise the front most. Only one that has had them all can join the front.
 */
final class Race {
    /** Of the recent entrants at a rung, one in so many goes on: few at the first, where most are hopeless. */
    private static final int FIRST_RATIO = 6;

    private static final int LATER_RATIO = 2;
    private static final int REMEMBERED = 96;
    private static final int NEIGHBOURS_EACH_SIDE = 2;
    /** Each part more than its neighbours have counts against a policy as this share of both objectives. */
    private static final double PER_PART = 0.0003;

    private final SearchState state;
    private final SearchContext context;
    private final Map<Integer, Deque<Double>> recentGains = new HashMap<>();

    Race(SearchState state, SearchContext context) {
        this.state = state;
        this.context = context;
    }

    /** How many replications a policy is to have next, given those it has had; 0 if it is out. */
    int nextRung(Candidate estimate) {
        int had = estimate.evaluation().replications().size();
        double gain = Rewards.of(context, estimate);
        Deque<Double> recent = recentGains.computeIfAbsent(had, rung -> new ArrayDeque<>());
        long better = recent.stream().filter(other -> other > gain).count();
        recent.add(gain);
        if (recent.size() > REMEMBERED) {
            recent.remove();
        }
        if (gain <= 0 || better * (had == 1 ? FIRST_RATIO : LATER_RATIO) >= REMEMBERED) {
            return 0;
        }
        return 4 * had > state.replications() ? state.replications() : 2 * had;
    }

    /**
     * What all replications would show. The first few are slow or fast for every policy alike, and the members of about
     * the same time tell by how much.
     */
    Fitness estimate(Policy policy, Evaluation partial) {
        Point seen = state.objectives().of(partial);
        List<Candidate> members = context.front().members();
        int place = context.front().placeOf(seen.time());
        List<Candidate> near = members.subList(
                Math.max(0, place - NEIGHBOURS_EACH_SIDE), Math.min(members.size(), place + NEIGHBOURS_EACH_SIDE));

        double[] whole = new double[2];
        double[] part = new double[2];
        double extraParts = Parts.of(policy);
        for (Candidate member : near) {
            Evaluation same = Evaluations.first(
                    member.evaluation(), partial.replications().size());
            Point paired = state.objectives().of(same);
            whole[0] += member.time();
            whole[1] += member.cost();
            part[0] += paired.time();
            part[1] += paired.cost();
            extraParts -= (double) Parts.of(member.policy()) / near.size();
        }
        Scale units = Fronts.units(members, seen);
        return new Fitness(
                new double[] {
                    corrected(seen.time(), whole[0], part[0]) + PER_PART * extraParts * units.time(),
                    corrected(seen.cost(), whole[1], part[1]) + PER_PART * extraParts * units.cost()
                },
                state.feasibility()
                        .foreseen(
                                partial,
                                near.stream().map(Candidate::evaluation).toList()));
    }

    private static double corrected(double seen, double whole, double part) {
        return part > 0 ? seen * whole / part : seen;
    }
}
