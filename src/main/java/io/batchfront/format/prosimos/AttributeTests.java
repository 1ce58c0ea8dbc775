package io.batchfront.format.prosimos;

import io.batchfront.format.json.Bounds;
import io.batchfront.format.json.JsonField;
import io.batchfront.model.attribute.AttributeTest;
import io.batchfront.model.attribute.Value;
import java.util.Arrays;
import java.util.function.Function;

/** Reads the tests of branch rules and priority rules: a list of alternatives, each a list of clauses. */
public final class AttributeTests {
    private AttributeTests() {}

    static AttributeTest ofBranch(JsonField rules) {
        return read(rules, AttributeTests::operator);
    }

    /** In a priority rule, every comparison but {@code in} means equality. */
    static AttributeTest ofPriority(JsonField rules) {
        return read(rules, comparison -> AttributeTest.Operator.EQUAL);
    }

    private static AttributeTest read(JsonField rules, Function<JsonField, AttributeTest.Operator> operator) {
        return new AttributeTest(rules.list().stream()
                .map(alternative -> alternative.list().stream()
                        .map(test -> clause(test, operator))
                        .toList())
                .toList());
    }

    private static AttributeTest.Clause clause(JsonField test, Function<JsonField, AttributeTest.Operator> operator) {
        String attribute = test.get("attribute").requiredText();
        JsonField comparison = test.get("comparison");
        JsonField value = test.get("value");
        if (!comparison.requiredText().equalsIgnoreCase("in")) {
            return new AttributeTest.Comparison(attribute, operator.apply(comparison), value(value));
        }
        if (!value.node().isArray() || value.node().size() != 2) {
            throw value.mismatch("a range, [low, high]");
        }
        return new AttributeTest.Range(
                attribute,
                value.list().get(0).number(Bounds.ANY),
                value.list().get(1).number(Bounds.ANY));
    }

    static AttributeTest.Operator operator(JsonField comparison) {
        String given = comparison.requiredText().equals("==") ? "=" : comparison.requiredText();
        return Arrays.stream(AttributeTest.Operator.values())
                .filter(operator -> symbol(operator).equals(given))
                .findFirst()
                .orElseThrow(() -> comparison.mismatch("a comparison such as <, <=, =, >= or >"));
    }

    public static String symbol(AttributeTest.Operator operator) {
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
    static Value value(JsonField field) {
        if (field.node().isNumber()) {
            return new Value.Numeric(field.node().doubleValue());
        }
        if (field.node().isBoolean()) {
            return new Value.Text(field.node().booleanValue() ? "True" : "False");
        }
        if (!field.node().isTextual()) {
            throw field.mismatch("a number or a text");
        }
        return new Value.Text(field.node().asText());
    }
}
