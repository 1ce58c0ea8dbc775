package io.batchfront.simulation.attribute;

import io.batchfront.model.attribute.AttributeTest.Operator;
import io.batchfront.model.attribute.Expression;
import io.batchfront.model.attribute.Expression.Call;
import io.batchfront.model.attribute.ExpressionFunctions;
import io.batchfront.model.attribute.Value;
import io.batchfront.simulation.random.InverseCdf;
import io.batchfront.simulation.random.RandomKey;
import io.batchfront.simulation.random.Sampler;
import io.batchfront.simulation.random.Samplers;
import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Turns an expression into nested functions. */
final class ExpressionCompiler {
    private static final Map<String, Operator> COMPARISONS = Map.of(
            "<",
            Operator.LESS,
            "<=",
            Operator.AT_MOST,
            "==",
            Operator.EQUAL,
            "!=",
            Operator.NOT_EQUAL,
            ">=",
            Operator.AT_LEAST,
            ">",
            Operator.GREATER);
    private static final Map<String, Double> CONSTANTS =
            Map.of("pi", Math.PI, "e", Math.E, "tau", 2 * Math.PI, "inf", Double.POSITIVE_INFINITY, "nan", Double.NaN);

    private final Variables variables;
    private final StringTable texts;
    private final Samplers samplers;
    /** Numbers the distribution calls of one attribute, so that each has a random key of its own. */
    private int draws;

    ExpressionCompiler(Variables variables, StringTable texts, Samplers samplers) {
        this.variables = variables;
        this.texts = texts;
        this.samplers = samplers;
    }

    Formula compile(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return constant(texts.code(literal.value()));
        }
        if (expression instanceof Expression.Name name) {
            return name(name.name());
        }
        Call call = (Call) expression;
        Formula[] operands = new Formula[call.arguments().size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = compile(call.arguments().get(i));
        }
        return ExpressionFunctions.isDistribution(call.function())
                ? draw(call, operands)
                : operation(call.function(), operands);
    }

    private Formula name(String name) {
        int variable = variables.indexOf(name);
        if (variable != Variables.NONE) {
            return (scope, randomKey) -> scope.get(variable);
        }
        Double known = CONSTANTS.get(name);
        return constant(known == null ? Codes.UNSET : Codes.number(known));
    }

    private static Formula operation(String name, Formula[] operands) {
        Formula first = operands[0];
        Formula last = operands[operands.length - 1];
        return switch (name) {
            case "not" ->
                (scope, randomKey) ->
                        Operations.isTrue(first.evaluate(scope, randomKey), scope.texts) ? Codes.FALSE : Codes.TRUE;
            case "and" -> shortCircuit(first, false, last);
            case "or" -> shortCircuit(first, true, last);
            case "+" ->
                (scope, randomKey) ->
                        Operations.add(first.evaluate(scope, randomKey), last.evaluate(scope, randomKey), scope.texts);
            default -> function(name, operands);
        };
    }

    private static Formula shortCircuit(Formula first, boolean decisive, Formula second) {
        return (scope, randomKey) -> {
            long value = first.evaluate(scope, randomKey);
            return Operations.isTrue(value, scope.texts) == decisive ? value : second.evaluate(scope, randomKey);
        };
    }

    private static Formula function(String name, Formula[] operands) {
        DoubleUnaryOperator unary = ExpressionFunctions.UNARY.get(name);
        if (unary != null && operands.length == 1) {
            return (scope, randomKey) -> Operations.apply(unary, operands[0].evaluate(scope, randomKey));
        }
        DoubleBinaryOperator binary = ExpressionFunctions.BINARY.get(name);
        if (binary == null) {
            return comparisons(
                    Arrays.stream(name.split(" ", -1)).map(COMPARISONS::get).toArray(Operator[]::new), operands);
        }
        return (scope, randomKey) -> {
            long value = operands[0].evaluate(scope, randomKey);
            for (int i = 1; i < operands.length; i++) {
                value = Operations.apply(binary, value, operands[i].evaluate(scope, randomKey));
            }
            return value;
        };
    }

    private static Formula comparisons(Operator[] operators, Formula[] operands) {
        return (scope, randomKey) -> {
            long left = operands[0].evaluate(scope, randomKey);
            for (int i = 0; i < operators.length; i++) {
                long right = operands[i + 1].evaluate(scope, randomKey);
                if (!Operations.compare(operators[i], left, right, scope.texts)) {
                    return Codes.FALSE;
                }
                left = right;
            }
            return Codes.TRUE;
        };
    }

    private Formula draw(Call call, Formula[] operands) {
        int key = draws++;
        double[] given = call.arguments().stream()
                .mapToDouble(ExpressionCompiler::literalNumber)
                .toArray();
        if (Arrays.stream(given).noneMatch(Double::isNaN)) {
            Sampler sampler = samplers.of(ExpressionFunctions.distribution(call.function(), given));
            return (scope, randomKey) -> Operations.result(sampler.sample(RandomKey.of(randomKey, key)));
        }
        return (scope, randomKey) -> {
            double[] parameters = new double[operands.length];
            for (int i = 0; i < operands.length; i++) {
                parameters[i] = Codes.asNumber(operands[i].evaluate(scope, randomKey));
                if (Double.isNaN(parameters[i])) {
                    return Codes.FALSE;
                }
            }
            InverseCdf inverse = InverseCdf.of(ExpressionFunctions.distribution(call.function(), parameters));
            return Operations.result(inverse.at(RandomKey.uniform(RandomKey.of(randomKey, key))));
        };
    }

    private static double literalNumber(Expression expression) {
        return expression instanceof Expression.Literal literal && literal.value() instanceof Value.Numeric numeric
                ? numeric.number()
                : Double.NaN;
    }

    private static Formula constant(long code) {
        return (scope, randomKey) -> code;
    }
}
