package io.batchfront.search.strategy.auto;

import io.batchfront.policy.Policy;
import io.batchfront.search.front.Point;
import io.batchfront.search.space.Candidate;
import io.batchfront.simulation.ActivityDiagnosis;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import java.util.List;

/** A simulated policy, with the part of each objective that each activity accounts for. */
final class Contributions {
    private final Policy policy;
    private final Point whole;
    private final double[] times;
    private final double[] costs;

    Contributions(Candidate result, Kpi time, Kpi cost) {
        this.policy = result.policy();
        this.whole = Point.of(result);
        this.times = split(time, result.evaluation());
        this.costs = split(cost, result.evaluation());
    }

    Policy policy() {
        return policy;
    }

    /** Both objectives as one time, where a unit of cost is worth {@code rate} seconds. */
    double burden(double rate) {
        return whole.time() + rate * whole.cost();
    }

    double burden(int activity, double rate) {
        return times[activity] + rate * costs[activity];
    }

    /** Exact for the first replication's means per instance; the times of cases and batches are estimates. */
    static double[] split(Kpi kpi, Evaluation evaluation) {
        List<ActivityDiagnosis> activities = evaluation.diagnosis();
        double instances =
                activities.stream().mapToDouble(ActivityDiagnosis::instances).sum();
        double perCase = evaluation.mean(Kpi.INSTANCES_PER_CASE);
        return activities.stream()
                .mapToDouble(at -> at.instances() == 0 ? 0 : at.instances() / instances * perInstance(kpi, at, perCase))
                .toArray();
    }

    private static double perInstance(Kpi kpi, ActivityDiagnosis at, double instancesPerCase) {
        double stay = at.waitingTime() + at.idleTime() + at.processingTime() * at.meanBatchSize();
        return switch (kpi) {
            case WAITING_TIME -> at.waitingTime();
            case WAITING_AND_IDLE_TIME -> at.waitingTime() + at.idleTime();
            case PROCESSING_TIME -> at.processingTime();
            case COST -> at.cost();
            case COST_PER_CASE -> at.cost() * instancesPerCase;
            case CASE_CYCLE_TIME,
                    CASE_SPAN,
                    CASE_CYCLE_TIME_P50,
                    CASE_CYCLE_TIME_P90,
                    CASE_CYCLE_TIME_P95,
                    CASE_CYCLE_TIME_P99 -> stay * instancesPerCase;
            case BATCH_CYCLE_TIME -> (stay - at.batchWaitingTime() + at.firstMemberWait()) / at.meanBatchSize();
            case MEAN_BATCH_SIZE, INSTANCES_PER_CASE -> 0;
        };
    }
}
