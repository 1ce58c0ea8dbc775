package io.batchfront.format;

import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Execution;
import io.batchfront.policy.StepTable;
import org.jspecify.annotations.Nullable;

/** The batching options that a model's files state for one activity; null where they say nothing. */
public record GivenOptions(
        @Nullable Execution execution,
        @Nullable Integer maxSize,
        @Nullable StepTable durationScale,
        @Nullable Double fixedCost) {
    public static final GivenOptions NONE = new GivenOptions(null, null, null, null);

    /** The base options, with what is given in their place. */
    public BatchOptions applyTo(BatchOptions base) {
        return base.withExecution(execution == null ? base.execution() : execution)
                .withMaxSize(maxSize == null ? base.maxSize() : maxSize)
                .withDurationScale(durationScale == null ? base.durationScale() : durationScale)
                .withFixedCost(fixedCost == null ? base.fixedCost() : fixedCost);
    }
}
