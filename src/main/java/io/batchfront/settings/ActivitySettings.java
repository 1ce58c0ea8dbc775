package io.batchfront.settings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.GivenOptions;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonField;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Constraints;
import io.batchfront.policy.Execution;
import io.batchfront.policy.StepTable;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the settings say about one activity's batches, or about all; null where they say nothing. */
public record ActivitySettings(
        @Nullable Boolean batchable,
        @Nullable Execution execution,
        @Nullable Double factor,
        @Nullable Integer maxSize,
        @Nullable Double fixedCost,
        @Nullable StepTable costPerInstance,
        @Nullable StepTable durationScale,
        @Nullable Duration setupTime,
        @Nullable Duration maxWait,
        @Nullable Integer allowedHours,
        @Nullable Integer allowedDays) {

    static final ActivitySettings NONE = of(GivenOptions.NONE);

    private static final List<String> KEYS = List.of(
            "batchable",
            "execution",
            "factor",
            "maxSize",
            "fixedCost",
            "costPerInstance",
            "durationScale",
            "setupTime",
            "maxWait",
            "allowedHours",
            "allowedDays");

    /** Sums of costs stay finite, and scaled durations fit the clock. */
    private static final double MAX_COST = 1e15;

    private static final double MAX_SCALE = 1e6;

    public static ActivitySettings of(GivenOptions given) {
        return new ActivitySettings(
                null,
                given.execution(),
                null,
                given.maxSize(),
                given.fixedCost(),
                null,
                given.durationScale(),
                null,
                null,
                null,
                null);
    }

    static ActivitySettings read(JsonField field) {
        field.object(KEYS);
        return new ActivitySettings(
                field.get("batchable").bool().orElse(null),
                field.get("execution")
                        .choice(List.of(Execution.values()), ActivitySettings::key)
                        .orElse(null),
                field.get("factor")
                        .number("a number from 0 to 1", value -> value >= 0 && value <= 1)
                        .orElse(null),
                field.get("maxSize").integer(1, Integer.MAX_VALUE).orElse(null),
                cost(field.get("fixedCost")).orElse(null),
                StepTableJson.read(field.get("costPerInstance"), ActivitySettings::cost)
                        .orElse(null),
                StepTableJson.read(field.get("durationScale"), ActivitySettings::scale)
                        .orElse(null),
                field.get("setupTime").duration().orElse(null),
                field.get("maxWait").duration().orElse(null),
                ScheduleJson.readHours(field.get("allowedHours")).orElse(null),
                ScheduleJson.readDays(field.get("allowedDays")).orElse(null));
    }

    public ObjectNode toJson() {
        return Json.object()
                .put("batchable", batchable)
                .put("execution", execution == null ? null : key(execution))
                .put("factor", factor)
                .put("maxSize", maxSize)
                .put("fixedCost", fixedCost)
                .<ObjectNode>set(
                        "costPerInstance", costPerInstance == null ? null : StepTableJson.write(costPerInstance))
                .<ObjectNode>set("durationScale", durationScale == null ? null : StepTableJson.write(durationScale))
                .put("setupTime", Objects.toString(setupTime, null))
                .put("maxWait", Objects.toString(maxWait, null))
                .<ObjectNode>set("allowedHours", allowedHours == null ? null : ScheduleJson.hours(allowedHours))
                .<ObjectNode>set("allowedDays", allowedDays == null ? null : ScheduleJson.days(allowedDays))
                .removeNulls();
    }

    BatchOptions applyTo(BatchOptions base) {
        return new BatchOptions(
                Objects.requireNonNullElse(execution, base.execution()),
                Objects.requireNonNullElse(factor, base.factor()),
                Objects.requireNonNullElse(maxSize, base.maxSize()),
                Objects.requireNonNullElse(fixedCost, base.fixedCost()),
                Objects.requireNonNullElse(costPerInstance, base.costPerInstance()),
                Objects.requireNonNullElse(durationScale, base.durationScale()),
                Objects.requireNonNullElse(setupTime, base.setupTime()));
    }

    Constraints applyTo(Constraints base) {
        return new Constraints(
                Objects.requireNonNullElse(batchable, base.batchable()),
                maxWait == null ? base.maxWait() : maxWait,
                Objects.requireNonNullElse(allowedHours, base.allowedHours()),
                Objects.requireNonNullElse(allowedDays, base.allowedDays()));
    }

    private static String key(Execution execution) {
        return execution.name().toLowerCase(Locale.ROOT);
    }

    private static Optional<Double> cost(JsonField field) {
        return field.number("a cost from 0 to 1e15", value -> value >= 0 && value <= MAX_COST);
    }

    private static Optional<Double> scale(JsonField field) {
        return field.number("a factor from 0 to 1e6", value -> value >= 0 && value <= MAX_SCALE);
    }
}
