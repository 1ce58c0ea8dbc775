package io.batchfront.policy;

import java.time.Duration;

/**
 * How an activity's batches run and what they cost, whatever rule releases them.
 *
 * @param factor the share of the members' sum that a hybrid batch takes at least
 */
public record BatchOptions(
        Execution execution,
        double factor,
        int maxSize,
        double fixedCost,
        StepTable costPerInstance,
        StepTable durationScale,
        Duration setupTime) {

    public static final BatchOptions DEFAULT = new BatchOptions(
            Execution.PARALLEL, 0.5, 50, 0, StepTable.constant(0), StepTable.constant(1), Duration.ZERO);

    public BatchOptions withExecution(Execution value) {
        return new BatchOptions(value, factor, maxSize, fixedCost, costPerInstance, durationScale, setupTime);
    }

    public BatchOptions withMaxSize(int value) {
        return new BatchOptions(execution, factor, value, fixedCost, costPerInstance, durationScale, setupTime);
    }

    public BatchOptions withFixedCost(double value) {
        return new BatchOptions(execution, factor, maxSize, value, costPerInstance, durationScale, setupTime);
    }

    public BatchOptions withCostPerInstance(StepTable value) {
        return new BatchOptions(execution, factor, maxSize, fixedCost, value, durationScale, setupTime);
    }

    public BatchOptions withDurationScale(StepTable value) {
        return new BatchOptions(execution, factor, maxSize, fixedCost, costPerInstance, value, setupTime);
    }

    public BatchOptions withSetupTime(Duration value) {
        return new BatchOptions(execution, factor, maxSize, fixedCost, costPerInstance, durationScale, value);
    }
}
