package io.batchfront.format.process;

import io.batchfront.model.attribute.Attribute;
import io.batchfront.model.attribute.AttributeTest;
import io.batchfront.model.attribute.Attributes;
import io.batchfront.model.attribute.CaseFilter;
import io.batchfront.model.attribute.Value;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The cases that have one combination of some attributes' values, and their share of all. */
record CaseKind(SortedMap<String, Value> values, double share) {
    static List<CaseKind> all(Attributes attributes, Collection<String> names) {
        List<CaseKind> kinds = List.of(new CaseKind(new TreeMap<>(), 1));
        for (Attribute attribute : attributes.perCase()) {
            if (names.contains(attribute.name())) {
                List<Attribute.Outcome> outcomes = ((Attribute.Discrete) attribute.source()).outcomes();
                kinds = kinds.stream()
                        .flatMap(kind -> outcomes.stream().map(outcome -> kind.with(attribute.name(), outcome)))
                        .toList();
            }
        }
        return kinds;
    }

    boolean matches(CaseFilter filter) {
        return filter.values().entrySet().stream()
                .allMatch(wanted -> wanted.getValue().contains(values.get(wanted.getKey())));
    }

    List<AttributeTest.Clause> clauses() {
        return values.entrySet().stream()
                .<AttributeTest.Clause>map(value ->
                        new AttributeTest.Comparison(value.getKey(), AttributeTest.Operator.EQUAL, value.getValue()))
                .toList();
    }

    /** Such as "cases with depot: north". */
    String words() {
        return values.isEmpty()
                ? "cases"
                : values.entrySet().stream()
                        .map(value -> value.getKey() + ": " + value.getValue().shown())
                        .collect(Collectors.joining(" and ", "cases with ", ""));
    }

    private CaseKind with(String name, Attribute.Outcome outcome) {
        SortedMap<String, Value> more = new TreeMap<>(values);
        more.put(name, outcome.value());
        return new CaseKind(more, share * outcome.probability());
    }
}
