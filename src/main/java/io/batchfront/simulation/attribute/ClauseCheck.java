package io.batchfront.simulation.attribute;

import io.batchfront.model.attribute.AttributeTest.Clause;
import io.batchfront.model.attribute.AttributeTest.Comparison;
import io.batchfront.model.attribute.AttributeTest.Operator;
import io.batchfront.model.attribute.AttributeTest.Range;
import io.batchfront.model.attribute.Value;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One clause of a branch or priority rule, with its answer to every text of the model worked out in advance. */
final class ClauseCheck {
    private static final Pattern NUMBER = Pattern.compile("[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:e[-+]?+\\d++)?+");

    private final int variable;
    private final Clause clause;
    private final boolean[] holdsForText;
    /** The numbers that pass, or with {@code outside} fail; null where each must be written out as text to know. */
    private final @Nullable Range numbers;

    private final boolean outside;

    ClauseCheck(Clause clause, int variable, StringTable texts) {
        this.variable = variable;
        this.clause = clause;
        this.numbers = clause instanceof Comparison comparison ? asRange(comparison) : (Range) clause;
        this.outside = clause instanceof Comparison comparison && comparison.operator() == Operator.NOT_EQUAL;
        this.holdsForText = new boolean[texts.size()];
        for (int id = 0; id < holdsForText.length; id++) {
            holdsForText[id] = holds(clause, new Value.Text(texts.text(Codes.text(id))));
        }
    }

    boolean holds(Scope scope) {
        long code = scope.get(variable);
        if (Codes.isNumber(code)) {
            double number = Codes.asNumber(code);
            return numbers == null
                    ? holds(clause, new Value.Numeric(number))
                    : (number >= numbers.low() && number <= numbers.high()) != outside;
        }
        if (code == Codes.UNSET) {
            return false;
        }
        int id = Codes.textId(code);
        return id < holdsForText.length ? holdsForText[id] : holds(clause, new Value.Text(scope.texts.text(code)));
    }

    private static boolean holds(Clause clause, Value value) {
        Double number = asNumber(value);
        if (!(clause instanceof Comparison comparison)) {
            return number != null && number >= ((Range) clause).low() && number <= ((Range) clause).high();
        }
        Double other = asNumber(comparison.value());
        if (comparison.operator() == Operator.EQUAL) {
            return value.equals(comparison.value());
        }
        return (number != null && other != null)
                ? Operations.holds(comparison.operator(), number, other)
                : Operations.holds(
                        comparison.operator(),
                        value.shown().compareTo(comparison.value().shown()),
                        0);
    }

    private static @Nullable Range asRange(Comparison comparison) {
        String name = comparison.attribute();
        Range none = new Range(name, 1, 0);
        if (comparison.operator() == Operator.EQUAL && comparison.value() instanceof Value.Text) {
            return none;
        }
        Double bound = asNumber(comparison.value());
        if (bound == null) {
            if (comparison.operator() == Operator.NOT_EQUAL) {
                return none;
            }
            // Every number is written with a minus or a digit first, so any other text sorts before or after all.
            String text = comparison.value().shown();
            if (text.compareTo("-") >= 0 && text.compareTo(":") < 0) {
                return null;
            }
            return holds(comparison, new Value.Numeric(0))
                    ? new Range(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                    : none;
        }
        return switch (comparison.operator()) {
            case LESS -> new Range(name, Double.NEGATIVE_INFINITY, Math.nextDown(bound));
            case AT_MOST -> new Range(name, Double.NEGATIVE_INFINITY, bound);
            case EQUAL, NOT_EQUAL -> new Range(name, bound, bound);
            case AT_LEAST -> new Range(name, bound, Double.POSITIVE_INFINITY);
            case GREATER -> new Range(name, Math.nextUp(bound), Double.POSITIVE_INFINITY);
        };
    }

    private static @Nullable Double asNumber(Value value) {
        if (value instanceof Value.Numeric numeric) {
            return numeric.number();
        }
        String text = value.shown().strip().toLowerCase(Locale.ROOT);
        return switch (text) {
            case "nan" -> Double.valueOf(Double.NaN);
            case "inf", "+inf", "infinity", "+infinity" -> Double.valueOf(Double.POSITIVE_INFINITY);
            case "-inf", "-infinity" -> Double.valueOf(Double.NEGATIVE_INFINITY);
            default -> NUMBER.matcher(text).matches() ? Double.valueOf(text) : null;
        };
    }
}
