package io.batchfront.search.finish;

import io.batchfront.policy.Policy;
import io.batchfront.search.Progress;
import io.batchfront.search.StrategyKind;
import io.batchfront.search.front.Scored;
import io.batchfront.search.phase.Evaluations;
import io.batchfront.search.phase.SearchPhase;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.Rules;
import io.batchfront.search.strategy.auto.RoundWaits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fills the front's widest gaps, and reaches beyond its cheap end, with members whose sizes and waits are scaled. The
 * exploration leaves such gaps where a lucky policy hid its neighbours. Under requirements, a ladder of small steps
 * from the cheapest member takes up the room that they leave.
 */
public final class GapFilling implements SearchPhase {
    private static final int MOST_PASSES = 3;
    private static final int GAPS_PER_PASS = 6;

    /** The ending may not outweigh a short search. */
    private static final int TRIED_PER_PASS = 50;

    /** A gap is worth filling if its rectangle is this share of the one around the whole front. */
    private static final double LEAST_AREA = 0.001;

    private static final double LARGEST_FACTOR = 2;
    private static final List<Double> OUTWARDS = List.of(1.4, LARGEST_FACTOR);
    private static final List<Double> LADDER = List.of(0.9, 0.95, 1.04, 1.08, 1.15, 1.3, 1.6);

    private final SearchState state;
    private final List<Policy> finalists;
    private final Set<Policy> entrants;
    private final int replications;
    private final int passes;
    private int passed;

    public GapFilling(SearchState state) {
        this.state = state;
        this.finalists = Candidate.policies(state.finalists());
        this.entrants = new LinkedHashSet<>(finalists);
        this.replications = Math.max(
                FinishingPlan.of(state).check(),
                finalists.stream().mapToInt(state.selecting()::count).min().orElse(0));
        // The other strategies are there to be compared, so their fronts get no help.
        this.passes = state.optimization().search().strategy() == StrategyKind.AUTO && !state.isCutShort()
                ? Math.min(MOST_PASSES, state.archive().evaluated() / TRIED_PER_PASS)
                : 0;
    }

    @Override
    public boolean advance() {
        if (passes == 0 || finalists.isEmpty()) {
            return true;
        }
        while (state.selecting().have(entrants, replications)) {
            List<Candidate> seen = entrants.stream()
                    .map(policy -> state.selected(policy, replications))
                    .filter(entrant -> finalists.contains(entrant.policy()) || state.isAdmissible(entrant.evaluation()))
                    .toList();
            if (passed++ == passes || state.isHurried() || !entrants.addAll(fillers(SearchState.front(seen)))) {
                state.keep(Finalists.among(state, seen));
                return true;
            }
        }
        return false;
    }

    @Override
    public Progress.Phase label() {
        return Progress.Phase.SIMPLIFYING;
    }

    private List<Policy> fillers(List<Candidate> front) {
        Candidate fastest = front.get(0);
        Candidate cheapest = front.get(front.size() - 1);
        List<Policy> fillers = new ArrayList<>();
        (state.feasibility().hasRequirements() ? LADDER : OUTWARDS)
                .forEach(factor -> fillers.add(scaled(cheapest, factor)));
        IntToDoubleFunction area = place -> area(front.get(place), front.get(place + 1)) / area(fastest, cheapest);
        IntStream.range(0, front.size() - 1)
                .filter(place -> area.applyAsDouble(place) > LEAST_AREA
                        && hasRoomBetween(front.get(place), front.get(place + 1)))
                .boxed()
                .sorted(Comparator.comparingDouble(place -> -area.applyAsDouble(place)))
                .map(place -> between(front.get(place), front.get(place + 1), fastest))
                .filter(pair -> !entrants.containsAll(pair))
                .limit(GAPS_PER_PASS)
                .forEach(fillers::addAll);
        fillers.removeIf(
                policy -> !state.isPlainEnough(policy) || !state.limit().allows(policy));
        return fillers;
    }

    private static double area(Scored faster, Scored cheaper) {
        return (cheaper.time() - faster.time()) * (faster.cost() - cheaper.cost());
    }

    /** Whether the confirmation could tell a member halfway from both. */
    private boolean hasRoomBetween(Candidate faster, Candidate cheaper) {
        return Stream.of(state.objectives().time(), state.objectives().cost())
                .anyMatch(kpi -> Math.abs(faster.evaluation().mean(kpi)
                                - cheaper.evaluation().mean(kpi))
                        > 2
                                * Evaluations.halfWidthAt(
                                        state.optimization().confirmationReplications(), cheaper.evaluation(), kpi));
    }

    /** Both neighbours, scaled to halfway: what a member takes longer than the fastest grows about as its sizes and waits do. */
    private List<Policy> between(Candidate faster, Candidate cheaper, Candidate fastest) {
        double halfway = (faster.time() + cheaper.time()) / 2 - fastest.time();
        return Stream.of(faster, cheaper)
                .map(member -> scaled(member, Math.min(LARGEST_FACTOR, halfway / (member.time() - fastest.time()))))
                .toList();
    }

    /** Today's rules stay as they are. */
    private Policy scaled(Candidate member, double factor) {
        Policy policy = member.policy();
        for (int activity : state.space().changes(member.policy())) {
            policy = state.space()
                    .with(
                            policy,
                            activity,
                            Rules.map(
                                    policy.rule(activity),
                                    group -> group.withMinSize(1 + (int) Math.round((group.minSize() - 1) * factor))
                                            .withSinceFirst(RoundWaits.scaled(group.sinceFirst(), factor))
                                            .withSinceLast(RoundWaits.scaled(group.sinceLast(), factor))));
        }
        return policy;
    }
}
