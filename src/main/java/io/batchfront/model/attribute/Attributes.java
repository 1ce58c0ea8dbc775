package io.batchfront.model.attribute;

import io.batchfront.model.InputException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The data of a process.
 *
 * @param global drawn once per run and shared by all cases
 * @param perCase drawn when a case arrives
 * @param afterTask by task id: computed when that task ends
 */
public record Attributes(List<Attribute> global, List<Attribute> perCase, Map<String, List<Attribute>> afterTask) {
    public static final Attributes NONE = new Attributes(List.of(), List.of(), Map.of());

    /** The most pools that grouping may give one activity. */
    public static final int MOST_GROUPS = 10_000;

    public List<String> names() {
        return all().map(Attribute::name).distinct().toList();
    }

    /** The values that an attribute can take. The error, for one whose values cannot be listed, has no place. */
    public List<Value> valuesOf(String name) {
        return all().filter(attribute -> attribute.name().equals(name))
                .flatMap(Attributes::outcomes)
                .map(Attribute.Outcome::value)
                .distinct()
                .toList();
    }

    /** Whether one of an attribute's {@link #valuesOf values} has a probability above 0. */
    public boolean mayTake(String name, Value value) {
        return all().filter(attribute -> attribute.name().equals(name))
                .flatMap(Attributes::outcomes)
                .anyMatch(outcome -> outcome.value().equals(value) && outcome.probability() > 0);
    }

    /** Whether a case may reach an activity before the attribute has a value. */
    public boolean mayBeUnset(String name) {
        return Stream.concat(global.stream(), perCase.stream())
                .noneMatch(
                        attribute -> attribute.name().equals(name) && attribute.source() instanceof Attribute.Discrete);
    }

    /** The combinations of these attributes' values, if there are no more than {@link #MOST_GROUPS}. The error has no place. */
    public int groups(List<String> names) {
        double groups = 1;
        for (String name : names) {
            groups *= valuesOf(name).size() + (mayBeUnset(name) ? 1 : 0);
        }
        if (groups > MOST_GROUPS) {
            throw new InputException(
                    "",
                    String.format(
                            Locale.ROOT,
                            "expected at most %,d groups, but the values of %s make %,.0f; group by fewer attributes",
                            MOST_GROUPS,
                            String.join(" and ", names),
                            groups));
        }
        return (int) groups;
    }

    private Stream<Attribute> all() {
        return Stream.concat(Stream.of(global, perCase), new TreeMap<>(afterTask).values().stream())
                .flatMap(List::stream);
    }

    private static Stream<Attribute.Outcome> outcomes(Attribute attribute) {
        if (attribute.source() instanceof Attribute.Discrete discrete) {
            return discrete.outcomes().stream();
        }
        if (attribute.source() instanceof Attribute.Markov markov) {
            return new TreeMap<>(markov.transitions()).values().stream().flatMap(List::stream);
        }
        throw new InputException(
                "",
                "expected an attribute with a list of values, but '" + attribute.name() + "' is "
                        + (attribute.source() instanceof Attribute.Continuous
                                ? "continuous, so hardly two cases have the same value"
                                : "computed by a formula, so its values are not known beforehand"));
    }
}
