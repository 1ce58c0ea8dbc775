package io.batchfront.model.attribute;

import io.batchfront.model.InputException;
import io.batchfront.model.attribute.Expression.Call;
import io.batchfront.model.attribute.Expression.Literal;
import io.batchfront.model.attribute.ExpressionLexer.Kind;
import io.batchfront.model.attribute.ExpressionLexer.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Reads the expressions of event attributes, with Python's precedence. Truth values are the numbers 1 and 0. */
public final class ExpressionParser {
    /** These two bound the depth of the tree, and so the stack of all code that walks it. */
    private static final int MAX_NESTING = 50;

    private static final int MAX_TOKENS = 1000;

    private static final Set<String> COMPARISONS = Set.of("<", "<=", "==", "!=", ">=", ">");
    private static final Set<String> KEYWORDS = Set.of("and", "or", "not");

    private final ExpressionLexer lexer;
    private Token token;
    private int tokens;
    private int nesting;

    private ExpressionParser(String text) {
        lexer = new ExpressionLexer(text);
        token = lexer.next();
    }

    /** Throws an {@link InputException} whose place is the offending character. */
    public static Expression parse(String text) {
        ExpressionParser parser = new ExpressionParser(text);
        Expression expression = parser.disjunction();
        if (parser.token.kind() != Kind.END) {
            throw parser.token.unexpected("an operator or the end");
        }
        return expression;
    }

    private Expression disjunction() {
        return leftToRight(this::conjunction, "or");
    }

    private Expression conjunction() {
        return leftToRight(this::negation, "and");
    }

    private Expression negation() {
        return accept("not") ? call("not", nested(this::negation)) : comparison();
    }

    /** A chain such as {@code a < b <= c} is one call, named {@code "< <="}, so that b is computed once. */
    private Expression comparison() {
        List<Expression> operands = new ArrayList<>(List.of(sum()));
        List<String> operators = new ArrayList<>();
        while (token.kind() == Kind.SYMBOL && COMPARISONS.contains(token.text())) {
            operators.add(take().text());
            operands.add(sum());
        }
        return operators.isEmpty() ? operands.get(0) : new Call(String.join(" ", operators), List.copyOf(operands));
    }

    private Expression sum() {
        return leftToRight(this::product, "+", "-");
    }

    private Expression product() {
        return leftToRight(this::signed, "*", "/", "//", "%");
    }

    private Expression signed() {
        if (token.is("-") || token.is("+")) {
            return call(take().text(), number(0), nested(this::signed));
        }
        Expression base = atom();
        return accept("**") ? call("**", base, nested(this::signed)) : base;
    }

    private Expression atom() {
        if (accept("(")) {
            Expression inner = nested(this::disjunction);
            expect(")");
            return inner;
        }
        if (token.kind() == Kind.NUMBER) {
            return number(Double.parseDouble(take().text()));
        }
        if (token.kind() == Kind.TEXT) {
            return new Literal(new Value.Text(take().text()));
        }
        if (token.kind() != Kind.NAME || KEYWORDS.contains(token.text())) {
            throw token.unexpected("a number, quoted text, a name or '('");
        }
        Token name = take();
        if (accept("(")) {
            return functionCall(name);
        }
        return switch (name.text()) {
            case "True", "true" -> number(1);
            case "False", "false" -> number(0);
            default -> new Expression.Name(name.text());
        };
    }

    private Expression functionCall(Token name) {
        if (!ExpressionFunctions.isKnown(name.text())) {
            throw name.unexpected("a math function or one of fix, uniform, expon, norm, lognorm and gamma");
        }
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(nested(this::disjunction));
        } while (accept(","));
        expect(")");
        if (!ExpressionFunctions.accepts(name.text(), arguments.size())) {
            throw name.unexpected(
                    "a function that takes " + arguments.size() + (arguments.size() == 1 ? " argument" : " arguments"));
        }
        return new Call(name.text(), List.copyOf(arguments));
    }

    private Expression leftToRight(Supplier<Expression> operand, String... operators) {
        Expression left = operand.get();
        while (Arrays.stream(operators).anyMatch(token::is)) {
            left = call(take().text(), left, operand.get());
        }
        return left;
    }

    private Expression nested(Supplier<Expression> inner) {
        if (++nesting > MAX_NESTING) {
            throw token.unexpected("at most " + MAX_NESTING + " levels of nesting");
        }
        Expression expression = inner.get();
        nesting--;
        return expression;
    }

    private Token take() {
        if (++tokens > MAX_TOKENS) {
            throw token.unexpected("the end after at most " + MAX_TOKENS + " numbers, names and operators");
        }
        Token taken = token;
        token = lexer.next();
        return taken;
    }

    private boolean accept(String word) {
        boolean found = token.is(word);
        if (found) {
            take();
        }
        return found;
    }

    private void expect(String word) {
        if (!accept(word)) {
            throw token.unexpected("'" + word + "'");
        }
    }

    private static Expression number(double value) {
        return new Literal(new Value.Numeric(value));
    }

    private static Expression call(String function, Expression... arguments) {
        return new Call(function, List.of(arguments));
    }
}
