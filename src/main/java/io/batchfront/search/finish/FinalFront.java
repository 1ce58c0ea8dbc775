package io.batchfront.search.finish;

import io.batchfront.policy.Policy;
import io.batchfront.search.Member;
import io.batchfront.search.Members;
import io.batchfront.search.Objectives;
import io.batchfront.search.Progress;
import io.batchfront.search.SearchWarnings;
import io.batchfront.search.front.Fronts;
import io.batchfront.search.front.Scale;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Candidate;
import io.batchfront.simulation.Evaluation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a search reports once all of its phases are over. */
public final class FinalFront {

    private FinalFront() {}

    public static Progress of(SearchState state) {
        Objectives objectives = state.objectives();
        int replications = FinishingPlan.of(state).confirmationReplications();
        Policy today = state.optimization().baseline();
        Evaluation baseline = state.confirming().of(today, replications);
        List<Candidate> front = state.front(state.finalists(), state.confirming(), replications);
        Scale scale = objectives.scale(baseline);
        int knee = Fronts.knee(front, scale);
        List<Member> members = new ArrayList<>();
        for (Candidate member : front) {
            members.add(Members.confirmed(
                    member.policy(),
                    member.evaluation(),
                    objectives,
                    state.effects().getOrDefault(member.policy(), List.of()),
                    members.size() == knee,
                    List.of()));
        }
        return new Progress(
                Progress.Phase.FINISHED,
                state.archive().evaluated(),
                Members.confirmed(today, baseline, objectives, List.of(), false, List.of()),
                List.copyOf(members),
                List.of(),
                Fronts.squeezedHypervolume(front, scale),
                state.archive().milestones(),
                Stream.concat(state.warnings().stream(), SearchWarnings.ofFront(baseline, front).stream())
                        .toList());
    }
}
