package io.batchfront.simulation;

import java.util.List;

/** The figures of a simulation; {@code docs/batching.md} defines them. Their order is part of the internal format. */
public enum Kpi {
    CASE_CYCLE_TIME("caseCycleTime", "Cycle time", Unit.SECONDS, Basis.CASE),
    CASE_SPAN("caseSpan", "Case span", Unit.SECONDS, Basis.CASE),
    BATCH_CYCLE_TIME("batchCycleTime", "Batch cycle time", Unit.SECONDS, Basis.INSTANCE),
    WAITING_TIME("waitingTime", "Waiting time", Unit.SECONDS, Basis.INSTANCE),
    WAITING_AND_IDLE_TIME("waitingAndIdleTime", "Waiting and idle time", Unit.SECONDS, Basis.INSTANCE),
    PROCESSING_TIME("processingTime", "Processing time", Unit.SECONDS, Basis.INSTANCE),
    COST("cost", "Cost", Unit.MONEY, Basis.INSTANCE),
    MEAN_BATCH_SIZE("meanBatchSize", "Batch size", Unit.COUNT, Basis.BATCH),
    INSTANCES_PER_CASE("instancesPerCase", "Activity instances", Unit.COUNT, Basis.CASE),
    COST_PER_CASE("costPerCase", "Cost", Unit.MONEY, Basis.CASE),
    CASE_CYCLE_TIME_P50("caseCycleTimeP50", 50),
    CASE_CYCLE_TIME_P90("caseCycleTimeP90", 90),
    CASE_CYCLE_TIME_P95("caseCycleTimeP95", 95),
    CASE_CYCLE_TIME_P99("caseCycleTimeP99", 99);

    public static final List<Kpi> ALL = List.of(values());

    public enum Unit {
        SECONDS,
        MONEY,
        COUNT
    }

    /** What a KPI is a mean over. */
    public enum Basis {
        CASE,
        INSTANCE,
        BATCH
    }

    private final String key;
    private final String title;
    private final Unit unit;
    private final Basis basis;
    private final int percentile;

    Kpi(String key, String title, Unit unit, Basis basis) {
        this(key, title, unit, basis, 0);
    }

    Kpi(String key, int percentile) {
        this(key, percentile + "th percentile", Unit.SECONDS, Basis.CASE, percentile);
    }

    Kpi(String key, String title, Unit unit, Basis basis, int percentile) {
        this.percentile = percentile;
        this.key = key;
        this.title = title;
        this.unit = unit;
        this.basis = basis;
    }

    /** The name in settings and results. */
    public String key() {
        return key;
    }

    /** The name for people, without the basis. */
    public String title() {
        return title;
    }

    public Unit unit() {
        return unit;
    }

    public Basis basis() {
        return basis;
    }

    public boolean isTime() {
        return unit == Unit.SECONDS;
    }

    /** Percentiles cost time, so a run measures them only where they are asked for, and else gives NaN. */
    public boolean isPercentile() {
        return percentile > 0;
    }

    /** Such as 95; 0 for a mean. */
    public int percentile() {
        return percentile;
    }
}
