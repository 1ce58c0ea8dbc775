package io.batchfront.simulation;

/** The figures of a simulation; {@code docs/batching.md} defines them. Times are in seconds. */
public enum Kpi {
    CASE_CYCLE_TIME("caseCycleTime"),
    CASE_SPAN("caseSpan"),
    BATCH_CYCLE_TIME("batchCycleTime"),
    WAITING_TIME("waitingTime"),
    WAITING_AND_IDLE_TIME("waitingAndIdleTime"),
    PROCESSING_TIME("processingTime"),
    COST("cost"),
    MEAN_BATCH_SIZE("meanBatchSize"),
    INSTANCES_PER_CASE("instancesPerCase");

    private final String key;

    Kpi(String key) {
        this.key = key;
    }

    /** The name in settings and results. */
    public String key() {
        return key;
    }

    public boolean isTime() {
        return this != COST && this != MEAN_BATCH_SIZE && this != INSTANCES_PER_CASE;
    }
}
