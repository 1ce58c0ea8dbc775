package io.batchfront.format.prosimos;

import io.batchfront.format.ModelWarnings;
import io.batchfront.model.NodeKind;
import io.batchfront.model.attribute.Attribute;
import io.batchfront.model.attribute.Attributes;
import io.batchfront.model.attribute.Expression;
import io.batchfront.model.attribute.ExpressionParser;
import io.batchfront.model.attribute.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads global, case and event attributes. */
final class AttributeReader {
    private static final double ROUNDING = 0.01;
    private static final double EXACT = 1e-9;

    private final ModelDraft draft;

    AttributeReader(ModelDraft draft) {
        this.draft = draft;
    }

    Attributes read(ParameterField root) {
        List<Attribute> global = draft.readEach(root.get("global_attributes"), this::drawn);
        List<Attribute> perCase = draft.readEach(root.get("case_attributes"), this::drawn);
        Set<String> ofCaseAlone = perCase.stream().map(Attribute::name).collect(Collectors.toCollection(HashSet::new));
        global.forEach(attribute -> ofCaseAlone.remove(attribute.name()));
        Map<String, List<Attribute>> afterTask = new LinkedHashMap<>();
        draft.forEach(
                root.get("event_attributes"),
                entry -> draft.node(entry.get("event_id").text(), NodeKind.TASK)
                        .ifPresent(task -> afterTask
                                .computeIfAbsent(task.id(), id -> new ArrayList<>())
                                .addAll(draft.readEach(
                                        entry.get("attributes"), attribute -> computed(attribute, ofCaseAlone)))));
        afterTask.replaceAll((task, attributes) -> List.copyOf(attributes));
        return new Attributes(global, perCase, Collections.unmodifiableMap(afterTask));
    }

    private Attribute drawn(ParameterField entry) {
        return new Attribute(entry.get("name").text(), draw(entry, "discrete or continuous"));
    }

    private Attribute.Source draw(ParameterField entry, String types) {
        ParameterField values = entry.get("values");
        return switch (type(entry)) {
            case "discrete" ->
                new Attribute.Discrete(scaled(
                        values,
                        values.someItems("outcomes").stream()
                                .map(outcome -> outcome(AttributeTests.value(outcome.get("key")), outcome.get("value")))
                                .toList()));
            case "continuous" -> new Attribute.Continuous(Distributions.quantity(values));
            default -> throw entry.get("type").expected(types);
        };
    }

    private Attribute computed(ParameterField entry, Set<String> ofCaseAlone) {
        ParameterField name = entry.get("name");
        if (ofCaseAlone.contains(name.text())) {
            throw name.expected("a name that no case attribute has, or that of a global attribute");
        }
        ParameterField values = entry.get("values");
        Attribute.Source source = switch (type(entry)) {
            case "expression" -> new Attribute.Formula(expression(values));
            case "dtree" ->
                new Attribute.DecisionTree(
                        values.items().stream().map(AttributeReader::row).toList());
            default ->
                type(entry).equals("discrete") && values.node().isObject()
                        ? markov(values)
                        : draw(entry, "discrete, continuous, expression or dtree");
        };
        return new Attribute(name.text(), source);
    }

    private static String type(ParameterField entry) {
        return entry.get("type").text("").toLowerCase(Locale.ROOT);
    }

    private Attribute.Markov markov(ParameterField states) {
        Map<String, List<Attribute.Outcome>> transitions = new LinkedHashMap<>();
        states.members().forEach((state, row) -> {
            List<Attribute.Outcome> outcomes = row.members().entrySet().stream()
                    .map(next -> outcome(new Value.Text(next.getKey()), next.getValue()))
                    .toList();
            if (outcomes.stream().anyMatch(outcome -> outcome.probability() > 0)) {
                transitions.put(state, scaled(row, outcomes));
            }
        });
        return new Attribute.Markov(Collections.unmodifiableMap(transitions));
    }

    private static Attribute.Outcome outcome(Value value, ParameterField probability) {
        return new Attribute.Outcome(value, probability.number(Bounds.PROBABILITY));
    }

    private List<Attribute.Outcome> scaled(ParameterField place, List<Attribute.Outcome> outcomes) {
        double sum =
                outcomes.stream().mapToDouble(Attribute.Outcome::probability).sum();
        if (sum == 0) {
            throw place.error("expected an outcome with a probability above 0, but found none");
        }
        if (Math.abs(sum - 1) > ROUNDING) {
            draft.findings()
                    .warn(
                            ModelWarnings.SCALED_PROBABILITIES,
                            place.path(),
                            String.format(
                                    Locale.ROOT,
                                    "The probabilities at %s add up to %.3f, and are scaled to 1.",
                                    place.path(),
                                    sum));
        }
        return Math.abs(sum - 1) <= EXACT
                ? outcomes
                : outcomes.stream()
                        .map(outcome -> new Attribute.Outcome(outcome.value(), outcome.probability() / sum))
                        .toList();
    }

    private static Attribute.Row row(ParameterField row) {
        if (!row.node().isArray() || row.node().size() != 2) {
            throw row.expected("a pair, [[condition, ...], formula]");
        }
        ParameterField conditions = row.items().get(0);
        return new Attribute.Row(
                (conditions.node().isArray() ? conditions.items() : List.of(conditions))
                        .stream()
                                .filter(condition -> !condition.text().equalsIgnoreCase("true"))
                                .map(AttributeReader::expression)
                                .toList(),
                expression(row.items().get(1)));
    }

    private static Expression expression(ParameterField field) {
        return field.node().isNumber()
                ? new Expression.Literal(AttributeTests.value(field))
                : field.parsed(ExpressionParser::parse);
    }
}
