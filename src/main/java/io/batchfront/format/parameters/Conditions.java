package io.batchfront.format.parameters;

import io.batchfront.model.Condition;
import io.batchfront.model.Value;
import java.util.Arrays;
import java.util.function.Function;

/** Reads the tests of branch rules and priority rules: a list of alternatives, each a list of clauses. */
public final class Conditions {
    private Conditions() {}

    static Condition ofBranch(Field rules) {
        return read(rules, Conditions::operator);
    }

    /** In a priority rule, every comparison but {@code in} means equality. */
    static Condition ofPriority(Field rules) {
        return read(rules, comparison -> Condition.Operator.EQUAL);
    }

    private static Condition read(Field rules, Function<Field, Condition.Operator> operator) {
        return new Condition(rules.items().stream()
                .map(alternative -> alternative.items().stream()
                        .map(test -> clause(test, operator))
                        .toList())
                .toList());
    }

    private static Condition.Clause clause(Field test, Function<Field, Condition.Operator> operator) {
        String attribute = test.get("attribute").text();
        Field comparison = test.get("comparison");
        Field value = test.get("value");
        if (!comparison.text().equalsIgnoreCase("in")) {
            return new Condition.Comparison(attribute, operator.apply(comparison), value(value));
        }
        if (!value.node().isArray() || value.node().size() != 2) {
            throw value.expected("a range, [low, high]");
        }
        return new Condition.Range(
                attribute,
                value.items().get(0).number(Bounds.ANY),
                value.items().get(1).number(Bounds.ANY));
    }

    static Condition.Operator operator(Field comparison) {
        String given = comparison.text().equals("==") ? "=" : comparison.text();
        return Arrays.stream(Condition.Operator.values())
                .filter(operator -> symbol(operator).equals(given))
                .findFirst()
                .orElseThrow(() -> comparison.expected("a comparison such as <, <=, =, >= or >"));
    }

    public static String symbol(Condition.Operator operator) {
        return switch (operator) {
            case LESS -> "<";
            case AT_MOST -> "<=";
            case EQUAL -> "=";
            case NOT_EQUAL -> "!=";
            case AT_LEAST -> ">=";
            case GREATER -> ">";
        };
    }

    /** Nothing is converted, so 5 and "5" stay different. A boolean is the text that Python prints for it. */
    static Value value(Field field) {
        if (field.node().isNumber()) {
            return new Value.Numeric(field.node().doubleValue());
        }
        if (field.node().isBoolean()) {
            return new Value.Text(field.node().booleanValue() ? "True" : "False");
        }
        if (!field.node().isTextual()) {
            throw field.expected("a number or a text");
        }
        return new Value.Text(field.node().asText());
    }
}
