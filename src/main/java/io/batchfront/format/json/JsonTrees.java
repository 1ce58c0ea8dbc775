package io.batchfront.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.function.Function;
import java.util.stream.Stream;

/** Builds the JSON that the writers of this package produce. */
public final class JsonTrees {
    public static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private JsonTrees() {}

    public static ObjectNode object() {
        return NODES.objectNode();
    }

    public static ObjectNode object(String key, JsonNode value) {
        return object().set(key, value);
    }

    public static <T> ArrayNode list(Collection<T> items, Function<T, JsonNode> writer) {
        return list(items.stream().map(writer));
    }

    public static ArrayNode list(Stream<? extends JsonNode> items) {
        ArrayNode list = NODES.arrayNode();
        items.forEachOrdered(list::add);
        return list;
    }

    /** A whole number has no decimals, and infinity is a text, which keeps the file valid JSON. */
    public static JsonNode number(double value) {
        if (!Double.isFinite(value)) {
            return NODES.textNode(Double.toString(value));
        }
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? NODES.numberNode((long) value)
                : NODES.numberNode(value);
    }
}
