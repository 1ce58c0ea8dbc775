package io.batchfront.search.explore;

import io.batchfront.search.Feasibility;
import io.batchfront.search.Member;
import io.batchfront.search.Members;
import io.batchfront.search.Objectives;
import io.batchfront.search.Progress;
import io.batchfront.search.front.Fronts;
import io.batchfront.search.front.Scale;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.phase.Suggestion;
import io.batchfront.search.space.Candidate;
import io.batchfront.simulation.Evaluation;
import java.util.List;
import java.util.stream.IntStream;

/** A search's progress while its figures still come from the replications that it chooses on. */
public final class ProvisionalFront {

    private ProvisionalFront() {}

    public static Progress of(SearchState state, Progress.Phase phase) {
        return state.baseline()
                .map(baseline -> of(state, phase, baseline))
                .orElseGet(() -> new Progress(
                        phase, 0, null, List.of(), List.of(), 0, List.of(), List.copyOf(state.warnings())));
    }

    private static Progress of(SearchState state, Progress.Phase phase, Evaluation baseline) {
        Objectives objectives = state.objectives();
        Scale scale = objectives.scale(baseline);
        List<Candidate> shown = Fronts.thin(state.archive().front(), Archive.MAX_MEMBERS).stream()
                .filter(member -> !Feasibility.isOverloaded(member.evaluation()))
                .toList();
        int knee = shown.isEmpty() ? -1 : Suggestion.among(state, shown, baseline);
        List<Member> members = IntStream.range(0, shown.size())
                .mapToObj(index -> Members.provisional(
                        shown.get(index).policy(), shown.get(index).evaluation(), objectives, index == knee))
                .toList();
        return new Progress(
                phase,
                state.archive().evaluated(),
                Members.provisional(state.optimization().baseline(), baseline, objectives, false),
                members,
                List.of(),
                Fronts.squeezedHypervolume(state.archive().front(), scale),
                state.archive().milestones(),
                List.copyOf(state.warnings()));
    }
}
