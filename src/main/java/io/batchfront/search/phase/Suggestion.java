package io.batchfront.search.phase;

import io.batchfront.search.Objectives;
import io.batchfront.search.front.Knee;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.Parts;
import io.batchfront.simulation.Evaluation;
import java.util.List;

/** Chooses the member to begin with. */
public final class Suggestion {

    private Suggestion() {}

    /** Its index in a front that is not empty: the cheapest where there are requirements, and else the knee. */
    public static int among(SearchState state, List<Candidate> front, Evaluation baseline) {
        if (state.feasibility().binds(baseline)) {
            return front.size() - 1;
        }
        Objectives objectives = state.objectives();
        return Knee.of(front, objectives.of(baseline), objectives.scale(baseline), member -> Parts.of(member.policy()));
    }
}
