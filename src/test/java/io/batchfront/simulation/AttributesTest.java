package io.batchfront.simulation;

import static io.batchfront.model.attribute.AttributeTest.Operator.*;
import static io.batchfront.simulation.Logs.minutes;
import static io.batchfront.simulation.Logs.perCase;
import static io.batchfront.testing.Processes.process;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.batchfront.model.NodeKind;
import io.batchfront.model.attribute.Attribute;
import io.batchfront.model.attribute.AttributeTest;
import io.batchfront.model.attribute.ExpressionParser;
import io.batchfront.model.attribute.Value;
import io.batchfront.testing.Processes;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttributesTest {

    private static Value number(double value) {
        return new Value.Numeric(value);
    }

    private static Value text(String value) {
        return new Value.Text(value);
    }

    private static Attribute.Source always(Value value) {
        return new Attribute.Discrete(List.of(new Attribute.Outcome(value, 1)));
    }

    private static Attribute.Source formula(String expression) {
        return new Attribute.Formula(ExpressionParser.parse(expression));
    }

    private static AttributeTest when(AttributeTest.Clause clause) {
        return new AttributeTest(List.of(List.of(clause)));
    }

    private static AttributeTest when(AttributeTest.Operator operator, Value value) {
        return when(new AttributeTest.Comparison("x", operator, value));
    }

    /** After task "set", a case goes to "yes" if the condition holds, and else by the default flow to "no". */
    private static Processes testing(AttributeTest condition) {
        return process()
                .node("gate", NodeKind.EXCLUSIVE_GATEWAY)
                .task("set", minutes(1))
                .task("yes", minutes(1))
                .task("no", minutes(1))
                .path("start", "set", "gate")
                .branch("gate", "yes", 0.5, condition)
                .branch("gate", "no", 0.5)
                .defaultFlow("gate", "no");
    }

    private static boolean holds(Value value, AttributeTest condition) {
        return perCase(testing(condition).caseAttribute("x", always(value)), 1).get("yes") == 1;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 + 2 * 3                 | 7
            -2 ** 2                   | -4
            2 ** 3 ** 2               | 512
            2 ** -1                   | 0.5
            -7 // 2                   | -4
            -7 % 3                    | 2
            7 % -3                    | -2
            1 < 2 < 3                 | 1
            3 > 2 > 2                 | 0
            not 1 == 2 and 4          | 4
            0 or '' or 5              | 5
            'a' + "b" == 'ab'         | 1
            'B' < 'a'                 | 1
            5 == '5'                  | 0
            math.sqrt(ten + 6)        | 4
            max(1, ten, 3) + floor(pi)| 13
            round(log(8, 2))          | 3
            1 / 0                     | 0
            sqrt(-1) + 2              | 2
            'a' * 2.5                 | 0
            unset + expon(89, 23, 99) | 0
            unset                     | 0
            ten + uniform(5, 5)       | 15
            norm(ten, 0, 0, 100)      | 10
            """)
    void expressionsFollowPythonAndFailToZero(String expression, double expected) {
        Processes process = testing(when(EQUAL, number(expected)))
                .caseAttribute("ten", always(number(10)))
                .afterTask("set", "x", formula(expression));

        assertThat(perCase(process, 1)).containsEntry("yes", 1.0);
    }

    @Test
    void twoDrawsInOneExpressionAreIndependent() {
        Processes process =
                testing(when(LESS, number(0.5))).afterTask("set", "x", formula("uniform(0, 1) + uniform(0, 1)"));

        assertThat(perCase(process, 10_000).get("yes")).isCloseTo(0.125, within(0.01));
    }

    @Test
    void comparisonsAreNumericOnlyIfBothSidesAreNumbers() {
        assertThat(holds(text("10"), when(GREATER, text("9")))).isTrue();
        assertThat(holds(number(10), when(GREATER, text("9.5")))).isTrue();
        assertThat(holds(number(9.5), when(GREATER, text("9.5")))).isFalse();
        assertThat(holds(text("A"), when(GREATER, text("0.5")))).isTrue();
        assertThat(holds(number(70), when(LESS, text("A")))).isTrue();
        assertThat(holds(number(70), when(LESS, text("1st")))).isFalse();
        assertThat(holds(number(70), when(NOT_EQUAL, text("A")))).isTrue();
        assertThat(holds(number(70), when(NOT_EQUAL, text("70")))).isFalse();
        assertThat(holds(number(1), when(AT_MOST, text("nan")))).isFalse();
        assertThat(holds(text("nan"), when(AT_LEAST, number(1)))).isFalse();
    }

    @Test
    void equalityConvertsNothingAndRangesIncludeTheirEnds() {
        assertThat(holds(number(5), when(EQUAL, text("5")))).isFalse();
        assertThat(holds(text("5"), when(EQUAL, text("5")))).isTrue();
        assertThat(holds(number(5), when(new AttributeTest.Range("x", 1, 5)))).isTrue();
        assertThat(holds(number(5), when(new AttributeTest.Range("x", 6, Double.POSITIVE_INFINITY))))
                .isFalse();
    }

    @Test
    void anUnsetAttributeFailsEveryTest() {
        assertThat(perCase(testing(when(NOT_EQUAL, number(1))).afterTask("no", "x", formula("2")), 5))
                .containsEntry("no", 1.0);
    }

    @Test
    void withoutATrueConditionOrADefaultAllFlowsAreDrawn() {
        Processes process = process()
                .node("gate", NodeKind.EXCLUSIVE_GATEWAY)
                .task("A", minutes(1))
                .task("B", minutes(1))
                .path("start", "gate")
                .branch("gate", "A", 0.3, when(EQUAL, number(1)))
                .branch("gate", "B", 0.7);

        assertThat(perCase(process, 10_000).get("A")).isCloseTo(0.3, within(0.012));
    }

    @Test
    void trueConditionsShareAnExclusiveSplitAndAllLeaveAnInclusiveOne() {
        Function<NodeKind, Map<String, Double>> counts = kind -> perCase(
                process()
                        .node("gate", kind)
                        .caseAttribute("x", always(number(1)))
                        .task("A", minutes(1))
                        .task("B", minutes(1))
                        .task("C", minutes(1))
                        .path("start", "gate")
                        .branch("gate", "A", 0.1, when(EQUAL, number(1)))
                        .branch("gate", "B", 0.3, when(LESS, number(2)))
                        .branch("gate", "C", 0.6),
                10_000);

        assertThat(counts.apply(NodeKind.EXCLUSIVE_GATEWAY).get("A")).isCloseTo(0.25, within(0.012));
        assertThat(counts.apply(NodeKind.INCLUSIVE_GATEWAY)).isEqualTo(Map.of("A", 1.0, "B", 1.0, "C", 0.0));
    }

    @Test
    void aGlobalIsSharedByAllCasesAndStartsAfreshInEachReplication() {
        Processes process = testing(when(GREATER, number(3)))
                .global("x", always(number(0)))
                .afterTask("set", "x", formula("x + 1"));

        assertThat(perCase(process, 10)).containsEntry("yes", 0.7);
    }

    @Test
    void aTasksAttributesAreAllComputedFromTheEarlierValues() {
        Processes process = testing(when(EQUAL, number(1)))
                .global("y", always(number(1)))
                .afterTask("set", "y", formula("y + 1"))
                .afterTask("set", "x", formula("y"));

        assertThat(perCase(process, 1)).containsEntry("yes", 1.0);
    }

    @Test
    void aMarkovStepMovesListedStatesAndLeavesOthers() {
        Attribute.Source step = new Attribute.Markov(Map.of("a", List.of(new Attribute.Outcome(text("b"), 1))));
        Processes process =
                testing(when(EQUAL, text("b"))).global("x", always(text("a"))).afterTask("set", "x", step);

        assertThat(perCase(process, 3)).containsEntry("yes", 1.0);
    }

    @Test
    void aDecisionTreeTakesItsFirstRowThatHolds() {
        Attribute.Source tree = new Attribute.DecisionTree(Stream.of("1 > 2", "true", "true")
                .map(test -> new Attribute.Row(
                        List.of(ExpressionParser.parse(test)), ExpressionParser.parse(Integer.toString(test.length()))))
                .toList());

        assertThat(perCase(testing(when(EQUAL, number(4))).afterTask("set", "x", tree), 1))
                .containsEntry("yes", 1.0);
    }

    @Test
    void aFreeResourceTakesTheMostUrgentWaitingWork() {
        Attribute.Source coin = new Attribute.Discrete(
                List.of(new Attribute.Outcome(text("urgent"), 0.5), new Attribute.Outcome(text("routine"), 0.5)));
        Processes process = testing(when(EQUAL, text("urgent")))
                .arrivals(Processes.fixed(1))
                .caseAttribute("x", coin)
                .priority(1, when(EQUAL, text("urgent")));
        Scenario scenario = process.scenario(40, 1);

        List<ActivityInstance> routed = Logs.of(scenario, Logs.none(scenario)).stream()
                .filter(row -> row.caseId() > 0 && !row.activity().name().equals("set"))
                .toList();

        assertThat(routed)
                .hasSize(39)
                .isSortedAccordingTo(Comparator.comparing(
                                (ActivityInstance row) -> row.activity().name().equals("no"))
                        .thenComparing(ActivityInstance::caseId));
        assertThat(routed).extracting(row -> row.activity().name()).contains("yes", "no");
    }
}
