package io.batchfront.search.space;

import io.batchfront.policy.Policy;
import io.batchfront.search.front.Fitness;
import io.batchfront.search.front.Scored;
import io.batchfront.simulation.ActivityDiagnosis;
import io.batchfront.simulation.Evaluation;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * A simulated policy.
 *
 * @param admissible false if it leans so much on the final release that its figures say nothing about real life
 */
public record Candidate(Policy policy, Fitness fitness, boolean admissible, Evaluation evaluation) implements Scored {

    public static final Comparator<Candidate> SIMPLEST_FIRST =
            Comparator.comparingInt(candidate -> Parts.of(candidate.policy()));

    /** One that breaks no constraint. */
    public Candidate(Policy policy, double time, double cost, boolean admissible, Evaluation evaluation) {
        this(policy, new Fitness(new double[] {time, cost}), admissible, evaluation);
    }

    public static List<Policy> policies(Collection<Candidate> candidates) {
        return candidates.stream().map(Candidate::policy).toList();
    }

    @Override
    public double time() {
        return fitness.time();
    }

    @Override
    public double cost() {
        return fitness.cost();
    }

    @Override
    public double violation() {
        return fitness.violation();
    }

    public ActivityDiagnosis diagnosis(int activity) {
        return evaluation.diagnosis().get(activity);
    }
}
