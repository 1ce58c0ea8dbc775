package io.batchfront.simulation.attribute;

import io.batchfront.model.attribute.Attribute;
import io.batchfront.model.attribute.AttributeTest;
import io.batchfront.model.attribute.Attributes;
import io.batchfront.model.attribute.Expression;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Numbers the attributes that can change a run: those that a condition tests or the settings name, and those that their formulas read.
 * Discovered models carry dozens of others, which are never computed.
 */
final class Variables {
    static final int NONE = -1;

    private final List<String> names;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final int globals;

    Variables(Attributes attributes, Stream<AttributeTest> conditions, List<String> named) {
        Map<String, List<Attribute>> definitions = Stream.concat(
                        Stream.of(attributes.global(), attributes.perCase()), attributes.afterTask().values().stream())
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Attribute::name));
        Deque<String> wanted = conditions
                .flatMap(condition -> condition.alternatives().stream())
                .flatMap(List::stream)
                .map(AttributeTest.Clause::attribute)
                .collect(Collectors.toCollection(ArrayDeque::new));
        wanted.addAll(named);
        Set<String> used = new TreeSet<>();
        while (!wanted.isEmpty()) {
            String name = wanted.pop();
            List<Attribute> defined = definitions.get(name);
            if (defined != null && used.add(name)) {
                defined.forEach(attribute -> expressions(attribute.source()).forEach(e -> collectNames(e, wanted)));
            }
        }
        Set<String> shared = attributes.global().stream().map(Attribute::name).collect(Collectors.toSet());
        names = used.stream()
                .sorted(Comparator.comparing(name -> !shared.contains(name)))
                .toList();
        names.forEach(name -> indexes.put(name, indexes.size()));
        globals = (int) names.stream().filter(shared::contains).count();
    }

    int indexOf(String name) {
        return indexes.getOrDefault(name, NONE);
    }

    int globals() {
        return globals;
    }

    int perCase() {
        return names.size() - globals;
    }

    private static Stream<Expression> expressions(Attribute.Source source) {
        if (source instanceof Attribute.DecisionTree tree) {
            return tree.rows().stream()
                    .flatMap(row -> Stream.concat(row.conditions().stream(), Stream.of(row.formula())));
        }
        return source instanceof Attribute.Formula formula ? Stream.of(formula.expression()) : Stream.empty();
    }

    private static void collectNames(Expression expression, Collection<String> names) {
        if (expression instanceof Expression.Name name) {
            names.add(name.name());
        } else if (expression instanceof Expression.Call call) {
            call.arguments().forEach(argument -> collectNames(argument, names));
        }
    }
}
