package io.batchfront.search.space;

import io.batchfront.policy.ConditionKind;
import io.batchfront.policy.Policy;
import io.batchfront.search.front.Scored;
import io.batchfront.simulation.ActivityDiagnosis;
import io.batchfront.simulation.Evaluation;
import java.util.Comparator;

/**
 * A simulated policy.
 *
 * @param admissible false if it leans so much on the final release that its figures say nothing about real life
 */
public record Candidate(Policy policy, double time, double cost, boolean admissible, Evaluation evaluation)
        implements Scored {

    public static final Comparator<Candidate> SIMPLEST_FIRST =
            Comparator.comparingInt(candidate -> ConditionKind.count(candidate.policy()));

    public ActivityDiagnosis diagnosis(int activity) {
        return evaluation.diagnosis().get(activity);
    }
}
