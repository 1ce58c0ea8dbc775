package io.batchfront.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.Suggestions;
import io.batchfront.policy.StepTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A number, or a table of numbers by batch size such as <code>{"1": 5, "10": 4}</code>. */
final class StepTableJson {

    private StepTableJson() {}

    static Optional<StepTable> read(JsonField table, Function<JsonField, Optional<Double>> number) {
        if (!table.node().isObject() || table.node().isEmpty()) {
            return number.apply(table).map(StepTable::constant);
        }
        List<StepTable.Step> steps = new ArrayList<>();
        table.entries().forEach((size, value) -> {
            if (!size.matches("[1-9]\\d{0,8}")) {
                value.fail("expected a batch size from 1 as the key, but found " + Suggestions.quoted(size));
            } else if (value.isAbsent()) {
                value.expected("a number");
            } else {
                number.apply(value).ifPresent(read -> steps.add(new StepTable.Step(Integer.parseInt(size), read)));
            }
        });
        // Without a first step, a batch of one would silently take the value that was meant for large ones.
        if (!table.node().has("1")) {
            table.fail("expected a step for size 1, but found none");
        }
        return steps.isEmpty() ? Optional.empty() : Optional.of(new StepTable(steps));
    }

    static JsonNode write(StepTable table) {
        if (table.steps().size() == 1) {
            return DoubleNode.valueOf(table.at(1));
        }
        ObjectNode json = Json.object().put("1", table.at(1));
        table.steps().forEach(step -> json.put(Integer.toString(step.fromSize()), step.value()));
        return json;
    }
}
