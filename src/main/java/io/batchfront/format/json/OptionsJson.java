package io.batchfront.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.batchfront.policy.BatchOption;
import io.batchfront.policy.Execution;
import io.batchfront.policy.GivenOptions;
import io.batchfront.policy.StepTable;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Batch options in the form of the settings. */
public final class OptionsJson {
    public static final List<String> KEYS =
            BatchOption.ALL.stream().map(BatchOption::key).toList();

    /** Sums of costs stay finite, and scaled durations fit the clock. */
    private static final double MAX_COST = 1e15;

    private static final double MAX_SCALE = 1e6;

    private OptionsJson() {}

    /** Reads the options' keys of an object, and leaves its other keys alone. */
    public static GivenOptions read(JsonField object) {
        Map<String, Object> values = new HashMap<>();
        for (BatchOption<?> option : BatchOption.ALL) {
            value(option.form(), object.get(option.key())).ifPresent(value -> values.put(option.key(), value));
        }
        return new GivenOptions(values);
    }

    public static ObjectNode write(GivenOptions options) {
        ObjectNode json = Json.object();
        for (BatchOption<?> option : BatchOption.ALL) {
            Object value = options.get(option);
            if (value != null) {
                json.set(option.key(), json(option.form(), value));
            }
        }
        return json;
    }

    static Optional<Double> cost(JsonField field) {
        return field.number("a cost from 0 to 1e15", value -> value >= 0 && value <= MAX_COST);
    }

    private static Optional<?> value(BatchOption.Form form, JsonField field) {
        return switch (form) {
            case EXECUTION -> field.choice(List.of(Execution.values()), OptionsJson::key);
            case SHARE -> field.number("a number from 0 to 1", value -> value >= 0 && value <= 1);
            case SIZE -> field.integer(1, Integer.MAX_VALUE);
            case COST -> cost(field);
            case COST_BY_SIZE -> StepTableJson.read(field, OptionsJson::cost);
            case SCALE_BY_SIZE -> StepTableJson.read(field, OptionsJson::scale);
            case DURATION -> field.duration();
            case FLAG -> field.bool();
            case ATTRIBUTES ->
                field.isAbsent()
                        ? Optional.empty()
                        : Optional.of(field.items().stream()
                                .flatMap(item -> item.text().stream())
                                .toList());
        };
    }

    private static JsonNode json(BatchOption.Form form, Object value) {
        return switch (form) {
            case EXECUTION -> TextNode.valueOf(key((Execution) value));
            case SHARE, SIZE, COST, FLAG, ATTRIBUTES -> Json.tree(value);
            case COST_BY_SIZE, SCALE_BY_SIZE -> StepTableJson.write((StepTable) value);
            case DURATION -> TextNode.valueOf(value.toString());
        };
    }

    private static String key(Execution execution) {
        return execution.name().toLowerCase(Locale.ROOT);
    }

    private static Optional<Double> scale(JsonField field) {
        return field.number("a factor from 0 to 1e6", value -> value >= 0 && value <= MAX_SCALE);
    }
}
