package io.batchfront.format.json;

import io.batchfront.format.Suggestions;
import io.batchfront.model.Activity;
import io.batchfront.model.InputError;
import io.batchfront.model.InputException;
import io.batchfront.model.attribute.Attributes;
import io.batchfront.model.attribute.CaseFilter;
import io.batchfront.model.attribute.Value;
import io.batchfront.policy.BatchOption;
import io.batchfront.policy.GivenOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Finds the attributes and values that settings name: exactly, and failing that whatever their case and spacing. */
public final class AttributeNames {
    private static final Map<String, String> SYNONYMS = Map.of("yes", "true", "no", "false");

    private final Attributes attributes;
    private final List<InputError> errors;

    /** Faults go to the errors, and what is at fault is left out. */
    public AttributeNames(Attributes attributes, List<InputError> errors) {
        this.attributes = attributes;
        this.errors = errors;
    }

    public CaseFilter filter(String path, GivenFilter given) {
        Map<String, List<Value>> values = new HashMap<>();
        given.values()
                .forEach((name, texts) ->
                        attempt(JsonField.pathOfEntry(path, name), () -> {
                            String attribute = attribute(name);
                            List<Value> known = attributes.valuesOf(attribute);
                            values.put(
                                    attribute,
                                    texts.stream()
                                            .flatMap(text -> matching(
                                                    "a value of " + Suggestions.quoted(attribute),
                                                    text,
                                                    known,
                                                    Value::shown)
                                                    .stream())
                                            .distinct()
                                            .toList());
                        }));
        return new CaseFilter(values);
    }

    /** The options with their {@code groupBy} in the model's own spelling. */
    public GivenOptions options(String path, GivenOptions given) {
        List<String> names = given.get(BatchOption.GROUP_BY);
        if (names == null) {
            return given;
        }
        List<String> resolved = new ArrayList<>();
        attempt(path + ".groupBy", () -> {
            List<String> own = names.stream().map(this::attribute).distinct().toList();
            attributes.groups(own);
            resolved.addAll(own);
        });
        return given.with(BatchOption.GROUP_BY, List.copyOf(resolved));
    }

    private String attribute(String name) {
        return matching("an attribute of the model", name, attributes.names(), known -> known)
                .get(0);
    }

    private void attempt(String place, Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            e.errors().forEach(error -> errors.add(new InputError(place, error.cause())));
        }
    }

    private static <T> List<T> matching(String expected, String given, List<T> known, Function<T, String> name) {
        List<T> exact =
                known.stream().filter(one -> name.apply(one).equals(given)).toList();
        List<T> found = exact.isEmpty()
                ? known.stream()
                        .filter(one -> fold(name.apply(one)).equals(fold(given)))
                        .toList()
                : exact;
        if (found.isEmpty()) {
            throw new InputException(
                    "",
                    Suggestions.unknown(
                            expected, given, known.stream().map(name).toList()));
        }
        return found;
    }

    private static String fold(String text) {
        String folded = Activity.tidy(text).toLowerCase(Locale.ROOT).replaceFirst("^(-?\\d+)\\.0+$", "$1");
        return SYNONYMS.getOrDefault(folded, folded);
    }
}
