package io.batchfront.search.finish;

import io.batchfront.search.Feasibility;
import io.batchfront.search.front.Fronts;
import io.batchfront.search.phase.Evaluations;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Candidate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Chooses the policies that are worth simplifying and confirming. */
final class Finalists {
    /** Under requirements the cheapest are all kept, so that one is close behind whichever fails its confirmation. */
    private static final int CHEAPEST_KEPT = 6;

    private static final int NEAREST_KEPT = 8;

    /** An interval that is foreseen from a few replications may be too wide, so only this share of it counts. */
    private static final double SURE_TWIN = 0.7;

    private Finalists() {}

    /** Of candidates on the same replications, by time. */
    static List<Candidate> among(SearchState state, List<Candidate> candidates) {
        List<Candidate> seen = candidates.stream()
                .filter(candidate -> !Feasibility.isOverloaded(candidate.evaluation()))
                .toList();
        List<Candidate> front = SearchState.front(seen);
        if (front.isEmpty() || !state.feasibility().hasRequirements()) {
            return thin(state, front);
        }
        // Where none is safe, the confirmation may still pass one of the nearest.
        Stream<Candidate> reserves = front.get(0).violation() == 0
                ? cheapest(front, CHEAPEST_KEPT).stream()
                : seen.stream()
                        .sorted(Comparator.comparingDouble(Candidate::violation))
                        .limit(NEAREST_KEPT);
        return Stream.concat(thin(state, front).stream(), reserves)
                .distinct()
                .sorted(Comparator.comparingDouble(Candidate::time))
                .toList();
    }

    /** Leaves out those that the confirmation would not tell apart, and then those that add the least. */
    static List<Candidate> thin(SearchState state, List<Candidate> front) {
        int confirmations = state.optimization().confirmationReplications();
        return Fronts.thin(
                DistinctMembers.withoutTwins(
                        front,
                        state.objectives(),
                        Candidate.SIMPLEST_FIRST,
                        (evaluation, kpi) -> SURE_TWIN * Evaluations.halfWidthAt(confirmations, evaluation, kpi)),
                FinishingPlan.of(state).members());
    }

    static List<Candidate> cheapest(List<Candidate> front, int count) {
        return front.subList(Math.max(0, front.size() - count), front.size());
    }
}
