package io.batchfront.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.json.AttributeNames;
import io.batchfront.format.json.GivenFilter;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonField;
import io.batchfront.model.InputError;
import io.batchfront.model.attribute.Attributes;
import io.batchfront.model.attribute.CaseFilter;
import io.batchfront.simulation.Requirement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One of the settings' {@code requirements}, with its filter as the user wrote it. */
public record GivenRequirement(
        Duration within, double share, @Nullable GivenFilter cases) {

    static List<GivenRequirement> readAll(JsonField field) {
        List<JsonField> items = field.items();
        if (items.size() > Requirement.MOST) {
            field.fail("expected at most " + Requirement.MOST + " requirements, but found " + items.size());
            return List.of();
        }
        return items.stream().flatMap(item -> read(item).stream()).toList();
    }

    private static Optional<GivenRequirement> read(JsonField field) {
        field.object(List.of("within", "share", "cases"));
        if (!field.node().isObject()) {
            return Optional.empty();
        }
        if (field.get("within").isAbsent()) {
            field.get("within").expected("the time in which a case is to end, such as 24h");
        }
        Optional<Double> share = field.get("share").share();
        if (field.get("share").isAbsent() || share.equals(Optional.of(0.0))) {
            field.get("share").expected("the share of cases that are to be in time, such as 95%");
        }
        GivenFilter cases = GivenFilter.read(field.get("cases")).orElse(null);
        return field.get("within")
                .duration()
                .flatMap(within -> share.map(value -> new GivenRequirement(within, value, cases)));
    }

    JsonNode toJson() {
        return Json.object()
                .put("within", within.toString())
                .put("share", share)
                .<ObjectNode>set("cases", cases == null ? null : cases.toJson())
                .removeNulls();
    }

    Requirement resolve(String path, Attributes attributes, List<InputError> errors) {
        if (cases == null) {
            return new Requirement(within, share, null);
        }
        CaseFilter filter = new AttributeNames(attributes, errors).filter(path + ".cases", cases);
        filter.values().forEach((name, values) -> {
            if (!values.isEmpty() && values.stream().noneMatch(value -> attributes.mayTake(name, value))) {
                errors.add(new InputError(
                        path + ".cases",
                        "expected a filter that matches some case, but the share of cases with "
                                + new CaseFilter(Map.of(name, values)).words() + " is 0"));
            }
        });
        return new Requirement(within, share, filter);
    }
}
