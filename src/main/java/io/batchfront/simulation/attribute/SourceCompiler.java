package io.batchfront.simulation.attribute;

import io.batchfront.model.attribute.Attribute;
import io.batchfront.simulation.random.Sampler;
import io.batchfront.simulation.random.Samplers;
import io.batchfront.simulation.random.Weights;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Turns the source of an attribute's value into a formula. */
record SourceCompiler(Variables variables, StringTable texts, Samplers samplers) {

    Formula compile(Attribute attribute) {
        Attribute.Source source = attribute.source();
        if (source instanceof Attribute.Discrete discrete) {
            return oneOf(discrete.outcomes());
        }
        if (source instanceof Attribute.Continuous continuous) {
            Sampler sampler = samplers.of(continuous.distribution());
            return (scope, randomKey) -> Codes.number(sampler.sample(randomKey));
        }
        if (source instanceof Attribute.Markov markov) {
            return markovStep(variables.indexOf(attribute.name()), markov);
        }
        return firstRowThatHolds(
                source instanceof Attribute.Formula formula
                        ? List.of(new Attribute.Row(List.of(), formula.expression()))
                        : ((Attribute.DecisionTree) source).rows());
    }

    private Formula oneOf(List<Attribute.Outcome> outcomes) {
        long[] codes = outcomes.stream()
                .mapToLong(outcome -> texts.code(outcome.value()))
                .toArray();
        Weights weights = new Weights(
                outcomes.stream().mapToDouble(Attribute.Outcome::probability).toArray());
        return (scope, randomKey) -> codes.length == 0 ? Codes.UNSET : codes[weights.pick(randomKey)];
    }

    private Formula markovStep(int variable, Attribute.Markov markov) {
        Map<String, Formula> steps = new HashMap<>();
        new TreeMap<>(markov.transitions()).forEach((state, outcomes) -> {
            if (!outcomes.isEmpty()) {
                steps.put(state, oneOf(outcomes));
            }
        });
        return (scope, randomKey) -> {
            long state = scope.get(variable);
            Formula step = Codes.isText(state) ? steps.get(scope.texts.text(state)) : null;
            return step == null ? state : step.evaluate(scope, randomKey);
        };
    }

    private Formula firstRowThatHolds(List<Attribute.Row> rows) {
        ExpressionCompiler compiler = new ExpressionCompiler(variables, texts, samplers);
        Formula[][] conditions = rows.stream()
                .map(row -> row.conditions().stream().map(compiler::compile).toArray(Formula[]::new))
                .toArray(Formula[][]::new);
        Formula[] results =
                rows.stream().map(row -> compiler.compile(row.formula())).toArray(Formula[]::new);
        return (scope, randomKey) -> {
            for (int row = 0; row < results.length; row++) {
                if (allHold(conditions[row], scope, randomKey)) {
                    long value = results[row].evaluate(scope, randomKey);
                    return value == Codes.UNSET ? Codes.FALSE : value;
                }
            }
            return Codes.FALSE;
        };
    }

    private static boolean allHold(Formula[] conditions, Scope scope, long randomKey) {
        for (Formula condition : conditions) {
            if (!Operations.isTrue(condition.evaluate(scope, randomKey), scope.texts)) {
                return false;
            }
        }
        return true;
    }
}
