package io.batchfront.format.prosimos;

import io.batchfront.format.ModelWarnings;
import io.batchfront.format.json.Bounds;
import io.batchfront.format.json.JsonField;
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

    Attributes read(JsonField root) {
        List<Attribute> global = draft.readEach(root.get("global_attributes"), this::drawn);
        List<Attribute> perCase = draft.readEach(root.get("case_attributes"), this::drawn);
        Set<String> ofCaseAlone = perCase.stream().map(Attribute::name).collect(Collectors.toCollection(HashSet::new));
        global.forEach(attribute -> ofCaseAlone.remove(attribute.name()));
        Map<String, List<Attribute>> afterTask = new LinkedHashMap<>();
        draft.forEach(
                root.get("event_attributes"),
                entry -> draft.node(entry.get("event_id").requiredText(), NodeKind.TASK)
                        .ifPresent(task -> afterTask
                                .computeIfAbsent(task.id(), id -> new ArrayList<>())
                                .addAll(draft.readEach(
                                        entry.get("attributes"), attribute -> computed(attribute, ofCaseAlone)))));
        afterTask.replaceAll((task, attributes) -> List.copyOf(attributes));
        return new Attributes(global, perCase, Collections.unmodifiableMap(afterTask));
    }

    private Attribute drawn(JsonField entry) {
        return new Attribute(entry.get("name").requiredText(), draw(entry, "discrete or continuous"));
    }

    private Attribute.Source draw(JsonField entry, String types) {
        JsonField values = entry.get("values");
        return switch (type(entry)) {
            case "discrete" ->
                new Attribute.Discrete(scaled(
                        values,
                        values.nonEmptyList("outcomes").stream()
                                .map(outcome -> outcome(AttributeTests.value(outcome.get("key")), outcome.get("value")))
                                .toList()));
            case "continuous" -> new Attribute.Continuous(Distributions.quantity(values));
            default -> throw entry.get("type").mismatch(types);
        };
    }

    private Attribute computed(JsonField entry, Set<String> ofCaseAlone) {
        JsonField name = entry.get("name");
        if (ofCaseAlone.contains(name.requiredText())) {
            throw name.mismatch("a name that no case attribute has, or that of a global attribute");
        }
        JsonField values = entry.get("values");
        Attribute.Source source = switch (type(entry)) {
            case "expression" -> new Attribute.Formula(expression(values));
            case "dtree" ->
                new Attribute.DecisionTree(
                        values.list().stream().map(AttributeReader::row).toList());
            default ->
                type(entry).equals("discrete") && values.node().isObject()
                        ? markov(values)
                        : draw(entry, "discrete, continuous, expression or dtree");
        };
        return new Attribute(name.requiredText(), source);
    }

    private static String type(JsonField entry) {
        return entry.get("type").textOr("").toLowerCase(Locale.ROOT);
    }

    private Attribute.Markov markov(JsonField states) {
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

    private static Attribute.Outcome outcome(Value value, JsonField probability) {
        return new Attribute.Outcome(value, probability.number(Bounds.PROBABILITY));
    }

    private List<Attribute.Outcome> scaled(JsonField place, List<Attribute.Outcome> outcomes) {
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

    private static Attribute.Row row(JsonField row) {
        if (!row.node().isArray() || row.node().size() != 2) {
            throw row.mismatch("a pair, [[condition, ...], formula]");
        }
        JsonField conditions = row.list().get(0);
        return new Attribute.Row(
                (conditions.node().isArray() ? conditions.list() : List.of(conditions))
                        .stream()
                                .filter(condition -> !condition.requiredText().equalsIgnoreCase("true"))
                                .map(AttributeReader::expression)
                                .toList(),
                expression(row.list().get(1)));
    }

    private static Expression expression(JsonField field) {
        return field.node().isNumber()
                ? new Expression.Literal(AttributeTests.value(field))
                : field.required(ExpressionParser::parse);
    }
}
