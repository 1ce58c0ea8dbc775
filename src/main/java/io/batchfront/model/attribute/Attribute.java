package io.batchfront.model.attribute;

import io.batchfront.model.Distribution;
import java.util.List;
import java.util.Map;

/** A named value, and how it is drawn or computed. */
public record Attribute(String name, Source source) {

    public sealed interface Source {}

    public record Outcome(Value value, double probability) {}

    public record Discrete(List<Outcome> outcomes) implements Source {}

    public record Continuous(Distribution distribution) implements Source {}

    /** A step from the attribute's present value; an unset or unlisted one stays as it is. */
    public record Markov(Map<String, List<Outcome>> transitions) implements Source {}

    public record Formula(Expression expression) implements Source {}

    /** The first row whose conditions all hold gives the value; without one it is 0. */
    public record DecisionTree(List<Row> rows) implements Source {}

    public record Row(List<Expression> conditions, Expression formula) {}
}
