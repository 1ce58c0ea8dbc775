package io.batchfront.simulation;

/**
 * The result of one replication.
 *
 * @param finalReleaseShare the share of instances that left their pool only because the run was ending
 * @param lastLullShare the most instances, per case, that one pool held at the last arrival and then released on a lull
 */
public record Kpis(
        double caseCycleTime,
        double caseSpan,
        double batchCycleTime,
        double waitingTime,
        double waitingAndIdleTime,
        double processingTime,
        double cost,
        double meanBatchSize,
        double instancesPerCase,
        double finalReleaseShare,
        double lastLullShare) {

    /** A larger share at the final release means that the run is too short for its policy. */
    public static final double MAX_FINAL_RELEASE_SHARE = 0.05;

    public double get(Kpi kpi) {
        return switch (kpi) {
            case CASE_CYCLE_TIME -> caseCycleTime;
            case CASE_SPAN -> caseSpan;
            case BATCH_CYCLE_TIME -> batchCycleTime;
            case WAITING_TIME -> waitingTime;
            case WAITING_AND_IDLE_TIME -> waitingAndIdleTime;
            case PROCESSING_TIME -> processingTime;
            case COST -> cost;
            case MEAN_BATCH_SIZE -> meanBatchSize;
            case INSTANCES_PER_CASE -> instancesPerCase;
        };
    }
}
