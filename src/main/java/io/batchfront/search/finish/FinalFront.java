package io.batchfront.search.finish;

import io.batchfront.model.Warning;
import io.batchfront.search.Member;
import io.batchfront.search.Members;
import io.batchfront.search.Objectives;
import io.batchfront.search.Progress;
import io.batchfront.search.SearchWarnings;
import io.batchfront.search.front.Fronts;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Candidate;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a search reports once all of its phases are over. */
public final class FinalFront {

    private FinalFront() {}

    public static Progress of(SearchState state) {
        Objectives objectives = state.objectives();
        List<Candidate> front = state.finalists();
        List<Member> given = state.given().stream()
                .map(policy -> Members.confirmed(
                        policy, state.confirmed(policy).evaluation(), objectives, List.of(), false, List.of()))
                .toList();
        Evaluation baseline = given.get(0).evaluation();
        return new Progress(
                Progress.Phase.FINISHED,
                state.archive().evaluated(),
                given.get(0),
                front.stream().map(member -> member(state, member)).toList(),
                given.subList(1, given.size()),
                Fronts.squeezedHypervolume(front, objectives.scale(baseline)),
                state.archive().milestones(),
                Stream.of(failures(state), state.warnings(), SearchWarnings.ofFront(baseline, front))
                        .flatMap(List::stream)
                        .toList());
    }

    private static Member member(SearchState state, Candidate member) {
        boolean suggested = state.suggested().equals(Optional.of(member.policy()));
        return Members.confirmed(
                member.policy(),
                member.evaluation(),
                state.objectives(),
                RuleEffects.of(state, member.policy()),
                suggested,
                suggested ? List.copyOf(state.steps()) : List.of());
    }

    /** Why the front is not what was asked for. */
    private static List<Warning> failures(SearchState state) {
        Scenario scenario = state.optimization().scenario();
        if (state.finalists().isEmpty()) {
            return List.of(SearchWarnings.ofOverload(
                    scenario.model().activities(),
                    state.archive().front().stream().map(Candidate::evaluation)));
        }
        Candidate nearest = state.finalists().get(state.finalists().size() - 1);
        return nearest.violation() > 0
                ? List.of(SearchWarnings.ofUnmet(scenario.requirements(), nearest.evaluation()))
                : List.of();
    }
}
