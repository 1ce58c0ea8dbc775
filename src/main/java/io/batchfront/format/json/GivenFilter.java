package io.batchfront.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A case filter as the user wrote it; {@link AttributeNames} resolves it against a model. */
public record GivenFilter(Map<String, List<String>> values) {
    public static Optional<GivenFilter> read(JsonField field) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        field.entries().forEach((name, listed) -> {
            if (listed.isAbsent() || (listed.node().isArray() && listed.node().isEmpty())) {
                listed.expected("a value of the attribute, or a list of them");
            }
            values.put(
                    name,
                    listed.items().stream()
                            .flatMap(item -> item.text().stream())
                            .toList());
        });
        if (field.node().isObject() && values.isEmpty()) {
            field.expected("at least one attribute with its value, such as {service: express}");
        }
        return values.isEmpty() ? Optional.empty() : Optional.of(new GivenFilter(Collections.unmodifiableMap(values)));
    }

    public JsonNode toJson() {
        return Json.tree(values);
    }
}
