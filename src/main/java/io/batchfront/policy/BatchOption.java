package io.batchfront.policy;

import java.time.Duration;
import java.util.List;

/**
 * One thing that can be said of how an activity's batches run or what they cost. Settings and the internal format read
 * and write every option in {@link #ALL} by its {@link Form}.
 *
 * @param key the name in settings
 */
public record BatchOption<T>(String key, Form form, T defaultValue) {
    public enum Form {
        EXECUTION,
        SHARE,
        SIZE,
        COST,
        COST_BY_SIZE,
        SCALE_BY_SIZE,
        DURATION,
        FLAG,
        ATTRIBUTES
    }

    public static final BatchOption<Execution> EXECUTION =
            new BatchOption<>("execution", Form.EXECUTION, Execution.PARALLEL);

    /** The share of the members' sum that a hybrid batch takes at least. */
    public static final BatchOption<Double> FACTOR = new BatchOption<>("factor", Form.SHARE, 0.5);

    public static final BatchOption<Integer> MAX_SIZE = new BatchOption<>("maxSize", Form.SIZE, 50);
    public static final BatchOption<Double> FIXED_COST = new BatchOption<>("fixedCost", Form.COST, 0.0);
    public static final BatchOption<StepTable> COST_PER_INSTANCE =
            new BatchOption<>("costPerInstance", Form.COST_BY_SIZE, StepTable.constant(0));
    public static final BatchOption<StepTable> DURATION_SCALE =
            new BatchOption<>("durationScale", Form.SCALE_BY_SIZE, StepTable.constant(1));
    public static final BatchOption<Duration> SETUP_TIME = new BatchOption<>("setupTime", Form.DURATION, Duration.ZERO);

    public static final BatchOption<Duration> TEARDOWN_TIME =
            new BatchOption<>("teardownTime", Form.DURATION, Duration.ZERO);
    public static final BatchOption<Boolean> INTERRUPTIBLE = new BatchOption<>("interruptible", Form.FLAG, true);
    public static final BatchOption<List<String>> GROUP_BY = new BatchOption<>("groupBy", Form.ATTRIBUTES, List.of());

    /** Their order is part of the internal format. */
    public static final List<BatchOption<?>> ALL = List.of(
            EXECUTION,
            FACTOR,
            MAX_SIZE,
            FIXED_COST,
            COST_PER_INSTANCE,
            DURATION_SCALE,
            SETUP_TIME,
            TEARDOWN_TIME,
            INTERRUPTIBLE,
            GROUP_BY);

    /** A value that was read by this option's form. */
    @SuppressWarnings("unchecked")
    public T cast(Object value) {
        return (T) value;
    }
}
