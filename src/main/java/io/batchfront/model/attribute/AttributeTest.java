package io.batchfront.model.attribute;

import java.util.List;

/** A test on attributes: it holds when all the clauses of any one alternative do. */
public record AttributeTest(List<List<Clause>> alternatives) {

    public AttributeTest {
        alternatives = alternatives.stream().map(List::copyOf).toList();
    }

    /** A test on one attribute; false while that is unset. */
    public sealed interface Clause {
        String attribute();
    }

    public record Comparison(String attribute, Operator operator, Value value) implements Clause {}

    /** Both ends are included. */
    public record Range(String attribute, double low, double high) implements Clause {}

    public enum Operator {
        LESS,
        AT_MOST,
        EQUAL,
        NOT_EQUAL,
        AT_LEAST,
        GREATER
    }
}
