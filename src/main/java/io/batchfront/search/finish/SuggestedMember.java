package io.batchfront.search.finish;

import io.batchfront.policy.Policy;
import io.batchfront.search.explore.FinalRelease;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.phase.Suggestion;
import io.batchfront.search.space.Candidate;
import io.batchfront.simulation.Evaluation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The member to begin with, while the ending makes it plainer. */
final class SuggestedMember {
    private SuggestedMember() {}

    /** One that was made plainer stays the suggested one, unless requirements ask for the cheapest. The front is not empty. */
    static Candidate of(SearchState state) {
        List<Candidate> front = state.finalists();
        Evaluation today = state.confirmed(state.optimization().baseline()).evaluation();
        Candidate member = front.stream()
                .filter(each ->
                        !state.feasibility().binds(today) && state.suggested().equals(Optional.of(each.policy())))
                .findFirst()
                .orElseGet(() -> front.get(Suggestion.among(state, front, today)));
        state.suggest(member.policy());
        return member;
    }

    /** Members that beat the plainer one do so by what nobody could measure, and go. Today's policy does not go. */
    static void replace(SearchState state, Candidate member, Candidate plainer) {
        Candidate today = state.confirmed(state.optimization().baseline());
        Candidate successor = isBeatenByToday(state, plainer) ? today : plainer;
        List<Candidate> front = Stream.concat(
                        Stream.of(successor),
                        state.finalists().stream()
                                .filter(other -> !other.policy().equals(member.policy()) && !other.covers(successor)))
                .toList();
        state.keep(DistinctMembers.of(
                front, state.objectives(), today.policy(), each -> each.policy().equals(successor.policy())));
        state.suggest(successor.policy());
    }

    static boolean isBeatenByToday(SearchState state, Candidate confirmed) {
        Policy today = state.optimization().baseline();
        return state.admits(today) && state.confirmed(today).dominates(confirmed);
    }

    /** Whether the plainer one keeps the requirements and the long run that the member keeps. */
    static boolean isAsSound(Candidate plainer, Candidate member) {
        return plainer.violation() <= member.violation()
                && FinalRelease.isNoWorse(plainer.evaluation(), member.evaluation());
    }
}
