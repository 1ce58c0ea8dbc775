package io.batchfront.format.prosimos.write;

import io.batchfront.format.json.JsonTrees;
import io.batchfront.model.attribute.Expression;
import io.batchfront.model.attribute.Value;
import java.util.List;
import java.util.stream.Collectors;

/** Writes an expression so that {@link ExpressionParser} reads the same tree from it. */
public final class ExpressionWriter {
    private static final int COMPARISON = 4;
    private static final int POWER = 7;
    private static final int ATOM = 8;

    private ExpressionWriter() {}

    public static String write(Expression expression) {
        if (expression instanceof Expression.Name name) {
            return name.name();
        }
        if (expression instanceof Expression.Literal literal) {
            return literal.value() instanceof Value.Text quoted
                    ? "'" + quoted.text().replace("\\", "\\\\").replace("'", "\\'") + "'"
                    : JsonTrees.number(((Value.Numeric) literal.value()).number())
                            .asText()
                            .replace("Infinity", "1e999")
                            .replace("NaN", "nan");
        }
        Expression.Call call = (Expression.Call) expression;
        List<Expression> operands = call.arguments();
        int precedence = precedence(call);
        if (precedence == ATOM) {
            return operands.stream()
                    .map(ExpressionWriter::write)
                    .collect(Collectors.joining(", ", call.function() + "(", ")"));
        }
        if (operands.size() == 1) {
            return call.function() + " " + operand(operands.get(0), precedence);
        }
        boolean groupsToTheLeft = precedence != COMPARISON && precedence != POWER;
        StringBuilder text = new StringBuilder(operand(operands.get(0), groupsToTheLeft ? precedence : precedence + 1));
        String[] operators = call.function().split(" ", -1);
        for (int i = 1; i < operands.size(); i++) {
            text.append(' ').append(operators[i - 1]).append(' ').append(operand(operands.get(i), precedence + 1));
        }
        return text.toString();
    }

    private static String operand(Expression operand, int leastPrecedence) {
        String text = write(operand);
        boolean loose =
                operand instanceof Expression.Call call ? precedence(call) < leastPrecedence : text.startsWith("-");
        return loose ? "(" + text + ")" : text;
    }

    private static int precedence(Expression.Call call) {
        return switch (call.function()) {
            case "or" -> 1;
            case "and" -> 2;
            case "not" -> 3;
            case "+", "-" -> 5;
            case "*", "/", "//", "%" -> 6;
            case "**" -> POWER;
            default -> Character.isLetter(call.function().charAt(0)) ? ATOM : COMPARISON;
        };
    }
}
