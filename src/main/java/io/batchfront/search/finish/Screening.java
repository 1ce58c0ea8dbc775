package io.batchfront.search.finish;

import io.batchfront.policy.Policy;
import io.batchfront.search.Feasibility;
import io.batchfront.search.Progress;
import io.batchfront.search.front.Point;
import io.batchfront.search.phase.SearchPhase;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Candidate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Chooses the finalists. A long front is only thinned. A short one may hide runners-up that are as good, and a member
 * at the edge of a requirement may owe its place to chance, so these are raced on fresh replications.
 */
public final class Screening implements SearchPhase {

    /** Under requirements the cheapest members owe the most to chance, so none of them is thinned away. */
    private static final int CHEAPEST_SCREENED = 24;

    private final SearchState state;
    private final FinishingPlan plan;
    private final List<Candidate> thinned;
    private final List<Policy> entrants;

    public Screening(SearchState state) {
        this.state = state;
        this.plan = FinishingPlan.of(state);
        List<Candidate> front = state.archive().front();
        boolean overloaded =
                !front.isEmpty() && Feasibility.isOverloaded(front.get(0).evaluation());
        this.thinned = overloaded ? List.of() : Finalists.thin(state, front);
        Set<Policy> chosen = new LinkedHashSet<>();
        if (front.isEmpty()) {
            // With a budget of one, only a baseline outside the space may have been simulated.
            chosen.add(state.start());
        } else if (front.size() < plan.members() && !state.isCutShort()) {
            chosen.addAll(Candidate.policies(state.archive().finalists(plan.members() * 3 / 2)));
        }
        if (state.feasibility().hasRequirements()) {
            chosen.addAll(Candidate.policies(thinned));
            chosen.addAll(Candidate.policies(
                    Finalists.cheapest(front, state.isCutShort() ? plan.members() : CHEAPEST_SCREENED)));
        }
        this.entrants = overloaded ? List.of() : List.copyOf(chosen);
    }

    @Override
    public boolean advance() {
        if (entrants.isEmpty()) {
            state.keep(thinned);
            return true;
        }
        int first = plan.close() / 2;
        if (!state.selecting().have(entrants, first)) {
            return false;
        }
        List<Policy> open = inDoubt(
                entrants.stream().map(policy -> state.selected(policy, first)).toList());

        if (!state.selecting().have(open, plan.close())) {
            return false;
        }
        state.keep(Finalists.among(
                state,
                open.stream()
                        .map(policy -> state.selected(policy, plan.close()))
                        .toList()));
        return true;
    }

    @Override
    public Progress.Phase label() {
        return Progress.Phase.SIMPLIFYING;
    }

    /** All but those that a feasible one surely dominates. */
    private List<Policy> inDoubt(List<Candidate> seen) {
        List<Candidate> front = SearchState.front(seen);
        return Candidate.policies(seen.stream()
                .filter(entrant ->
                        front.stream().noneMatch(member -> member.violation() == 0 && beats(member, entrant)))
                .toList());
    }

    private boolean beats(Candidate member, Candidate entrant) {
        return state.feasibility().clearlyFails(entrant.evaluation())
                || (Point.of(member).dominates(Point.of(entrant))
                        && Stream.of(
                                        state.objectives().time(),
                                        state.objectives().cost())
                                .anyMatch(kpi ->
                                        Differences.isSurelyLess(member.evaluation(), entrant.evaluation(), kpi)));
    }
}
