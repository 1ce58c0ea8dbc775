package io.batchfront.format.prosimos.write;

import static io.batchfront.format.json.JsonTrees.NODES;
import static io.batchfront.format.json.JsonTrees.list;
import static io.batchfront.format.json.JsonTrees.number;
import static io.batchfront.format.json.JsonTrees.object;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.prosimos.AttributeTests;
import io.batchfront.model.attribute.Attribute;
import io.batchfront.model.attribute.AttributeTest;
import io.batchfront.model.attribute.Value;
import java.util.TreeMap;

/** Writes attributes, their formulas, and the rules that test them. */
final class AttributeWriter {
    private AttributeWriter() {}

    static JsonNode attribute(Attribute attribute) {
        ObjectNode entry = object().put("name", attribute.name());
        Attribute.Source source = attribute.source();
        if (source instanceof Attribute.Discrete discrete) {
            return entry.put("type", "discrete")
                    .set(
                            "values",
                            list(
                                    discrete.outcomes(),
                                    outcome -> object("key", value(outcome.value()))
                                            .put("value", outcome.probability())));
        } else if (source instanceof Attribute.Continuous continuous) {
            return entry.put("type", "continuous")
                    .set("values", DistributionWriter.write(continuous.distribution(), object()));
        } else if (source instanceof Attribute.Markov markov) {
            ObjectNode states = entry.put("type", "discrete").putObject("values");
            new TreeMap<>(markov.transitions()).forEach((state, outcomes) -> {
                ObjectNode row = states.putObject(state);
                outcomes.forEach(outcome -> row.put(value(outcome.value()).asText(), outcome.probability()));
            });
            return entry;
        } else if (source instanceof Attribute.Formula formula) {
            return entry.put("type", "expression").put("values", ExpressionWriter.write(formula.expression()));
        }
        return entry.put("type", "dtree")
                .set(
                        "values",
                        list(
                                ((Attribute.DecisionTree) source).rows(),
                                row -> NODES.arrayNode()
                                        .add(
                                                row.conditions().isEmpty()
                                                        ? NODES.arrayNode().add(true)
                                                        : list(
                                                                row.conditions(),
                                                                condition -> NODES.textNode(
                                                                        ExpressionWriter.write(condition))))
                                        .add(ExpressionWriter.write(row.formula()))));
    }

    static JsonNode rules(AttributeTest condition) {
        return list(condition.alternatives(), clauses -> list(clauses, AttributeWriter::clause));
    }

    private static JsonNode clause(AttributeTest.Clause clause) {
        ObjectNode test = object().put("attribute", clause.attribute());
        if (clause instanceof AttributeTest.Comparison comparison) {
            return test.put("comparison", AttributeTests.symbol(comparison.operator()))
                    .set("value", value(comparison.value()));
        }
        AttributeTest.Range range = (AttributeTest.Range) clause;
        JsonNode high = range.high() == Double.POSITIVE_INFINITY ? NODES.textNode("inf") : number(range.high());
        return test.put("comparison", "in")
                .set("value", NODES.arrayNode().add(number(range.low())).add(high));
    }

    private static JsonNode value(Value value) {
        return value instanceof Value.Numeric numeric
                ? NODES.numberNode(numeric.number())
                : NODES.textNode(((Value.Text) value).text());
    }
}
