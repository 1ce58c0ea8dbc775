package io.batchfront.simulation.attribute;

import io.batchfront.model.attribute.AttributeTest.Operator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** What an expression's operators do to values. As in the model format, an operation that fails gives 0. */
final class Operations {
    /** A loop that doubles a text must not fill the heap. */
    private static final int MAX_TEXT_LENGTH = 1000;

    private Operations() {}

    static boolean isTrue(long code, StringTable texts) {
        return Codes.isNumber(code)
                ? Codes.asNumber(code) != 0
                : Codes.isText(code) && !texts.text(code).isEmpty();
    }

    static long apply(DoubleUnaryOperator function, long argument) {
        return Codes.isNumber(argument) ? result(function.applyAsDouble(Codes.asNumber(argument))) : Codes.FALSE;
    }

    static long apply(DoubleBinaryOperator function, long a, long b) {
        return Codes.isNumber(a) && Codes.isNumber(b)
                ? result(function.applyAsDouble(Codes.asNumber(a), Codes.asNumber(b)))
                : Codes.FALSE;
    }

    static long add(long a, long b, StringTable texts) {
        if (Codes.isText(a) && Codes.isText(b)) {
            String joined = texts.text(a) + texts.text(b);
            return joined.length() <= MAX_TEXT_LENGTH ? texts.code(joined) : Codes.FALSE;
        }
        return apply(Double::sum, a, b);
    }

    static boolean compare(Operator operator, long a, long b, StringTable texts) {
        if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
            return Codes.same(a, b) == (operator == Operator.EQUAL);
        }
        if (Codes.isText(a) && Codes.isText(b)) {
            return holds(operator, texts.text(a).compareTo(texts.text(b)), 0);
        }
        return Codes.isNumber(a) && Codes.isNumber(b) && holds(operator, Codes.asNumber(a), Codes.asNumber(b));
    }

    static boolean holds(Operator operator, double a, double b) {
        return switch (operator) {
            case LESS -> a < b;
            case AT_MOST -> a <= b;
            case EQUAL -> a == b;
            case NOT_EQUAL -> a != b;
            case AT_LEAST -> a >= b;
            case GREATER -> a > b;
        };
    }

    /** Where Python raises an error, such as on a division by zero, Java's result is infinite or no number. */
    static long result(double value) {
        return Double.isFinite(value) ? Codes.number(value) : Codes.FALSE;
    }
}
