package io.batchfront.policy;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** How an activity's batches run and what they cost, whatever rule releases them: a value for every {@link BatchOption}. */
public record BatchOptions(GivenOptions values) {
    public static final BatchOptions DEFAULT = new BatchOptions(GivenOptions.NONE);

    /** What is not given has its default. */
    public BatchOptions {
        Map<String, Object> all = new HashMap<>(values.byKey());
        BatchOption.ALL.forEach(option -> all.putIfAbsent(option.key(), option.defaultValue()));
        values = new GivenOptions(all);
    }

    public <T> T get(BatchOption<T> option) {
        return Objects.requireNonNull(values.get(option));
    }

    public <T> BatchOptions with(BatchOption<T> option, T value) {
        return new BatchOptions(values.with(option, value));
    }

    public Execution execution() {
        return get(BatchOption.EXECUTION);
    }

    public double factor() {
        return get(BatchOption.FACTOR);
    }

    public int maxSize() {
        return get(BatchOption.MAX_SIZE);
    }

    public double fixedCost() {
        return get(BatchOption.FIXED_COST);
    }

    public StepTable costPerInstance() {
        return get(BatchOption.COST_PER_INSTANCE);
    }

    public StepTable durationScale() {
        return get(BatchOption.DURATION_SCALE);
    }

    public Duration setupTime() {
        return get(BatchOption.SETUP_TIME);
    }

    public Duration teardownTime() {
        return get(BatchOption.TEARDOWN_TIME);
    }

    public boolean interruptible() {
        return get(BatchOption.INTERRUPTIBLE);
    }

    public List<String> groupBy() {
        return get(BatchOption.GROUP_BY);
    }

    public BatchOptions withExecution(Execution value) {
        return with(BatchOption.EXECUTION, value);
    }

    public BatchOptions withMaxSize(int value) {
        return with(BatchOption.MAX_SIZE, value);
    }

    public BatchOptions withFixedCost(double value) {
        return with(BatchOption.FIXED_COST, value);
    }

    public BatchOptions withCostPerInstance(StepTable value) {
        return with(BatchOption.COST_PER_INSTANCE, value);
    }

    public BatchOptions withDurationScale(StepTable value) {
        return with(BatchOption.DURATION_SCALE, value);
    }

    public BatchOptions withSetupTime(Duration value) {
        return with(BatchOption.SETUP_TIME, value);
    }
}
