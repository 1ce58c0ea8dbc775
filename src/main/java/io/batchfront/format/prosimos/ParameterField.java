package io.batchfront.format.prosimos;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.format.Suggestions;
import io.batchfront.model.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A place in a parameters file, which may be empty. Asking for the wrong kind of value throws an error with its path.
 *
 * @param key the name in the parent object, or null for an item at {@code index} of a list
 */
record ParameterField(
        JsonNode node,
        @Nullable ParameterField parent,
        @Nullable String key,
        int index) {
    static ParameterField root(JsonNode tree) {
        return new ParameterField(tree, null, "", 0);
    }

    ParameterField get(String name) {
        if (isPresent() && !node.isObject()) {
            throw expected("an object with '" + name + "'");
        }
        return new ParameterField(node.path(name), this, name, 0);
    }

    boolean isPresent() {
        return !node.isMissingNode() && !node.isNull();
    }

    /** Absent, or a list, an object or a text with nothing in it. */
    boolean isEmpty() {
        return node.isContainerNode()
                ? node.isEmpty()
                : !isPresent() || node.asText().isBlank();
    }

    /** The items of a list. An absent one has none, and so has {@code {}}. */
    List<ParameterField> items() {
        if (!isEmpty() && !node.isArray()) {
            throw expected("a list");
        }
        return IntStream.range(0, node.size())
                .mapToObj(i -> new ParameterField(node.path(i), this, null, i))
                .toList();
    }

    List<ParameterField> someItems(String what) {
        if (isEmpty()) {
            throw expected("a list of " + what);
        }
        return items();
    }

    Map<String, ParameterField> members() {
        if (!isEmpty() && !node.isObject()) {
            throw expected("an object");
        }
        Map<String, ParameterField> members = new LinkedHashMap<>();
        node.fieldNames().forEachRemaining(name -> members.put(name, get(name)));
        return members;
    }

    /** An id or a name. A number will do. */
    String text() {
        if (!isPresent() || node.isContainerNode()) {
            throw expected("a text");
        }
        return node.asText().strip();
    }

    String text(String otherwise) {
        return isEmpty() ? otherwise : text();
    }

    /** A number, perhaps written as a text. */
    double number(Bounds bounds) {
        double number = node.isNumber() ? node.doubleValue() : Bounds.parse(node.isTextual() ? node.asText() : "");
        if (!bounds.contains(number)) {
            throw expected(bounds.description());
        }
        return number;
    }

    double number(Bounds bounds, double otherwise) {
        return isEmpty() ? otherwise : number(bounds);
    }

    /** Reads the text with a parser whose errors have no place. */
    <T> T parsed(Function<String, T> parser) {
        String text = text();
        return here(() -> parser.apply(text));
    }

    /** Runs a step whose errors have no place. */
    <T> T here(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw e.within(path());
        }
    }

    InputException expected(String what) {
        return error("expected " + what + ", but found " + found());
    }

    InputException error(String cause) {
        return new InputException(path(), cause);
    }

    String path() {
        String outer = parent == null ? "" : parent.path();
        if (key == null) {
            return outer + "[" + index + "]";
        }
        return outer.isEmpty() ? key : outer + "." + key;
    }

    private String found() {
        if (node.isContainerNode()) {
            return (node.isEmpty() ? "an empty " : node.isArray() ? "a " : "an ")
                    + (node.isArray() ? "list" : "object");
        }
        if (!isPresent()) {
            return "none";
        }
        return node.isTextual() ? Suggestions.quoted(node.asText()) : node.asText();
    }
}
