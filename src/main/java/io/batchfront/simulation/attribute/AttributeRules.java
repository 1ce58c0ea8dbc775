package io.batchfront.simulation.attribute;

import io.batchfront.model.InputException;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.attribute.Attribute;
import io.batchfront.model.attribute.AttributeTest;
import io.batchfront.model.attribute.Attributes;
import io.batchfront.model.attribute.CaseFilter;
import io.batchfront.model.attribute.PriorityRule;
import io.batchfront.model.attribute.Value;
import io.batchfront.simulation.random.RandomKey;
import io.batchfront.simulation.random.Samplers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A model's attributes, compiled: what is set when a run begins, a case arrives and a task ends. */
public final class AttributeRules {
    private record Setter(int variable, long key, Formula formula) {}

    private final Attributes attributes;
    private final Variables variables;
    private final StringTable texts = new StringTable();
    private final Setter[] atRunStart;
    private final Setter[] atArrival;
    private final Setter[][] afterActivity;
    private final Guard[] priorityGuards;
    private final int[] priorityLevels;

    /** @param named the attributes that the settings name */
    public AttributeRules(SimulationModel model, List<String> named, Samplers samplers) {
        attributes = model.attributes();
        Stream<AttributeTest> branchRules = model.branches().values().stream()
                .flatMap(List::stream)
                .flatMap(branch -> Stream.ofNullable(branch.condition()));
        variables = new Variables(
                attributes,
                Stream.concat(branchRules, model.priorities().stream().map(PriorityRule::condition)),
                named);
        SourceCompiler compiler = new SourceCompiler(variables, texts, samplers);
        atRunStart = setters(attributes.global(), compiler);
        atArrival = setters(attributes.perCase(), compiler);
        afterActivity = model.activities().stream()
                .map(activity -> setters(attributes.afterTask().getOrDefault(activity.id(), List.of()), compiler))
                .toArray(Setter[][]::new);
        List<PriorityRule> priorities = model.priorities().stream()
                .sorted(Comparator.comparingInt(PriorityRule::level))
                .toList();
        Set<String> own = attributes.perCase().stream().map(Attribute::name).collect(Collectors.toSet());
        priorityGuards = priorities.stream()
                .map(rule -> guard(rule.condition(), own::contains))
                .toArray(Guard[]::new);
        priorityLevels = priorities.stream().mapToInt(PriorityRule::level).toArray();
    }

    public Guard guard(AttributeTest condition) {
        return guard(condition, name -> true);
    }

    public CaseMatcher matcher(CaseFilter filter) {
        return new CaseMatcher(filter.values().entrySet().stream()
                .map(entry -> index(entry.getKey(), entry.getValue()))
                .toArray(ValueIndex[]::new));
    }

    public Grouping grouping(List<String> names) {
        return new Grouping(
                attributes.groups(names),
                names.stream()
                        .map(name -> index(name, attributes.valuesOf(name)))
                        .toArray(ValueIndex[]::new),
                names.stream()
                        .mapToInt(name -> attributes.groups(List.of(name)))
                        .toArray());
    }

    /** The present case's value as text; empty while it is unset. */
    public String shown(String name, Scope scope) {
        long code = scope.get(variables.indexOf(name));
        if (Codes.isNumber(code)) {
            return new Value.Numeric(Codes.asNumber(code)).shown();
        }
        return code == Codes.UNSET ? "" : scope.texts.text(code);
    }

    private ValueIndex index(String name, List<Value> values) {
        int variable = variables.indexOf(name);
        if (variable == Variables.NONE) {
            throw new InputException(
                    "attribute '" + name + "'", "expected an attribute of the model, but found none of this name");
        }
        return new ValueIndex(variable, values.stream().mapToLong(texts::code).toArray());
    }

    public Scope newScope() {
        int mostAtOnce = Stream.concat(Stream.of(atRunStart, atArrival), Arrays.stream(afterActivity))
                .mapToInt(setters -> setters.length)
                .max()
                .orElseThrow();
        return new Scope(variables.globals(), variables.perCase(), mostAtOnce);
    }

    public void beginRun(Scope scope, long randomKey) {
        scope.texts.resetTo(texts);
        scope.clearGlobals();
        apply(atRunStart, scope, randomKey);
    }

    /** Draws the case's attributes and returns its priority level; smaller goes first. */
    public int beginCase(Scope scope, long randomKey) {
        scope.clearCase();
        apply(atArrival, scope, randomKey);
        for (int rule = 0; rule < priorityGuards.length; rule++) {
            if (priorityGuards[rule].holds(scope)) {
                return priorityLevels[rule];
            }
        }
        return Integer.MAX_VALUE;
    }

    public void endActivity(int activity, Scope scope, long randomKey) {
        Setter[] setters = afterActivity[activity];
        if (setters.length > 0) {
            apply(setters, scope, randomKey);
        }
    }

    /** All are computed from the earlier values, and only then stored. */
    private static void apply(Setter[] setters, Scope scope, long randomKey) {
        for (int i = 0; i < setters.length; i++) {
            scope.pending[i] = setters[i].formula().evaluate(scope, RandomKey.of(randomKey, setters[i].key()));
        }
        for (int i = 0; i < setters.length; i++) {
            scope.set(setters[i].variable(), scope.pending[i]);
        }
    }

    private static Setter[] setters(List<Attribute> attributes, SourceCompiler compiler) {
        return attributes.stream()
                .filter(attribute -> compiler.variables().indexOf(attribute.name()) != Variables.NONE)
                .map(attribute -> new Setter(
                        compiler.variables().indexOf(attribute.name()),
                        RandomKey.keyOf("attribute " + attribute.name()),
                        compiler.compile(attribute)))
                .toArray(Setter[]::new);
    }

    /** An alternative that tests an attribute which is never set, or not visible, cannot hold and is left out. */
    private Guard guard(AttributeTest condition, Predicate<String> visible) {
        return new Guard(condition.alternatives().stream()
                .filter(clauses -> clauses.stream()
                        .map(AttributeTest.Clause::attribute)
                        .allMatch(visible.and(name -> variables.indexOf(name) != Variables.NONE)))
                .map(clauses -> clauses.stream()
                        .map(clause -> new ClauseCheck(clause, variables.indexOf(clause.attribute()), texts))
                        .toArray(ClauseCheck[]::new))
                .toArray(ClauseCheck[][]::new));
    }
}
