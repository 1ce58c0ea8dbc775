package io.batchfront.model.attribute;

import java.util.List;

/** A formula over attributes, as {@link ExpressionParser} reads it. */
public sealed interface Expression {

    record Literal(Value value) implements Expression {}

    record Name(String name) implements Expression {}

    /** An operator or a function, by its symbol or name, with its operands. */
    record Call(String function, List<Expression> arguments) implements Expression {}
}
