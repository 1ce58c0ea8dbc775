package io.batchfront.protocol;

import io.batchfront.model.attribute.Attribute;
import io.batchfront.model.attribute.AttributeTest;
import io.batchfront.model.attribute.Attributes;
import io.batchfront.model.attribute.CaseFilter;
import io.batchfront.model.attribute.Expression;
import io.batchfront.model.attribute.Value;
import java.util.List;

/** Attributes, and the conditions on them, as bytes. */
final class AttributeCodec {
    private AttributeCodec() {}

    static void write(BinaryWriter out, Attributes attributes) {
        writeAll(out, attributes.global());
        writeAll(out, attributes.perCase());
        out.map(attributes.afterTask(), AttributeCodec::writeAll);
    }

    static Attributes read(BinaryReader in) {
        return new Attributes(readAll(in), readAll(in), in.map(AttributeCodec::readAll));
    }

    static void writeCondition(BinaryWriter out, AttributeTest condition) {
        out.list(condition.alternatives(), (o, clauses) -> o.list(clauses, AttributeCodec::writeClause));
    }

    static AttributeTest readCondition(BinaryReader in) {
        return new AttributeTest(in.list(clauses -> clauses.list(AttributeCodec::readClause)));
    }

    private static void writeAll(BinaryWriter out, List<Attribute> attributes) {
        out.list(attributes, (o, attribute) -> writeSource(o.text(attribute.name()), attribute.source()));
    }

    private static List<Attribute> readAll(BinaryReader in) {
        return in.list(attribute -> new Attribute(attribute.text(), readSource(attribute)));
    }

    private static void writeSource(BinaryWriter out, Attribute.Source source) {
        if (source instanceof Attribute.Discrete discrete) {
            writeOutcomes(out.number(0), discrete.outcomes());
        } else if (source instanceof Attribute.Continuous continuous) {
            DistributionCodec.write(out.number(1), continuous.distribution());
        } else if (source instanceof Attribute.Markov markov) {
            out.number(2).map(markov.transitions(), AttributeCodec::writeOutcomes);
        } else if (source instanceof Attribute.Formula formula) {
            writeExpression(out.number(3), formula.expression());
        } else {
            out.number(4).list(((Attribute.DecisionTree) source).rows(), AttributeCodec::writeRow);
        }
    }

    private static Attribute.Source readSource(BinaryReader in) {
        return switch (in.integer()) {
            case 0 -> new Attribute.Discrete(readOutcomes(in));
            case 1 -> new Attribute.Continuous(DistributionCodec.read(in));
            case 2 -> new Attribute.Markov(in.map(AttributeCodec::readOutcomes));
            case 3 -> new Attribute.Formula(readExpression(in));
            case 4 -> new Attribute.DecisionTree(in.list(AttributeCodec::readRow));
            default -> throw MalformedEventException.unknown("attribute");
        };
    }

    private static void writeRow(BinaryWriter out, Attribute.Row row) {
        writeExpression(out.list(row.conditions(), AttributeCodec::writeExpression), row.formula());
    }

    private static Attribute.Row readRow(BinaryReader in) {
        return new Attribute.Row(in.list(AttributeCodec::readExpression), readExpression(in));
    }

    private static void writeOutcomes(BinaryWriter out, List<Attribute.Outcome> outcomes) {
        out.list(outcomes, (o, outcome) -> writeValue(o, outcome.value()).real(outcome.probability()));
    }

    private static List<Attribute.Outcome> readOutcomes(BinaryReader in) {
        return in.list(outcome -> new Attribute.Outcome(readValue(outcome), outcome.real()));
    }

    private static void writeExpression(BinaryWriter out, Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            writeValue(out.number(0), literal.value());
        } else if (expression instanceof Expression.Name name) {
            out.number(1).text(name.name());
        } else {
            Expression.Call call = (Expression.Call) expression;
            out.number(2).text(call.function()).list(call.arguments(), AttributeCodec::writeExpression);
        }
    }

    private static Expression readExpression(BinaryReader in) {
        return switch (in.integer()) {
            case 0 -> new Expression.Literal(readValue(in));
            case 1 -> new Expression.Name(in.text());
            case 2 -> new Expression.Call(in.text(), in.list(AttributeCodec::readExpression));
            default -> throw MalformedEventException.unknown("expression");
        };
    }

    private static void writeClause(BinaryWriter out, AttributeTest.Clause clause) {
        out.text(clause.attribute());
        if (clause instanceof AttributeTest.Range range) {
            out.flag(true).real(range.low()).real(range.high());
        } else {
            AttributeTest.Comparison comparison = (AttributeTest.Comparison) clause;
            writeValue(out.flag(false).choice(comparison.operator()), comparison.value());
        }
    }

    private static AttributeTest.Clause readClause(BinaryReader in) {
        String attribute = in.text();
        return in.flag()
                ? new AttributeTest.Range(attribute, in.real(), in.real())
                : new AttributeTest.Comparison(attribute, in.choice(AttributeTest.Operator.values()), readValue(in));
    }

    private static BinaryWriter writeValue(BinaryWriter out, Value value) {
        return value instanceof Value.Numeric numeric
                ? out.flag(true).real(numeric.number())
                : out.flag(false).text(((Value.Text) value).text());
    }

    private static Value readValue(BinaryReader in) {
        return in.flag() ? new Value.Numeric(in.real()) : new Value.Text(in.text());
    }

    static void writeFilter(BinaryWriter out, CaseFilter filter) {
        out.map(filter.values(), (entry, values) -> entry.list(values, AttributeCodec::writeValue));
    }

    static CaseFilter readFilter(BinaryReader in) {
        return new CaseFilter(in.map(entry -> entry.list(AttributeCodec::readValue)));
    }
}
