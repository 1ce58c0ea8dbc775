package io.batchfront.settings;

import static io.batchfront.api.Fixtures.errors;
import static io.batchfront.api.Fixtures.model;
import static io.batchfront.api.Fixtures.settings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.batchfront.format.LoadedModel;
import io.batchfront.format.json.Json;
import io.batchfront.model.InputError;
import io.batchfront.model.InputException;
import io.batchfront.model.Warning;
import io.batchfront.policy.BatchOption;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Constraints;
import io.batchfront.policy.Execution;
import io.batchfront.policy.GivenOptions;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.Objectives;
import io.batchfront.simulation.Kpi;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimizationsTest {

    private static final Rule FIVE = Rule.of(ConditionGroup.ALWAYS.withMinSize(5));
    private static final LoadedModel LABORATORY = model(10, "Test  sample\nnow", "Ship", "Check", "Check", "Prüfen");

    private static Policy baseline(LoadedModel model, String name) {
        return Optimizations.baseline(model, settings("{policy: {" + Json.write(name) + ": [{minSize: 5}]}}"));
    }

    @ParameterizedTest
    @CsvSource({
        "Test sample now, 0",
        "'test  SAMPLE\nnow ', 0",
        "t1, 1",
        "SHIP, 1",
        "Check (t3), 3",
        "t2, 2",
        "Pru\u0308fen, 4"
    })
    void anActivityIsNamedByItsLabelOrItsId(String name, int index) {
        assertThat(baseline(LABORATORY, name)).isEqualTo(Policy.none(5).with(index, FIVE));
    }

    @Test
    void labelsThatDifferOnlyInCaseStayApart() {
        assertThat(baseline(model(0, "Check", "check"), "check"))
                .isEqualTo(Policy.none(2).with(1, FIVE));
    }

    @Test
    void unknownAmbiguousAndRepeatedNamesAreReportedTogether() {
        Settings settings = settings("{batching: {activities: {Shpi: {}, check: {}}}, policy: {Ship: [], t1: []}}");

        assertThat(errors(() -> Optimizations.resolve(LABORATORY, settings)))
                .map(InputError::toString)
                .containsExactly(
                        "batching.activities[\"Shpi\"]: expected an activity of the model, but found 'Shpi'; did you mean 'Ship'?",
                        "batching.activities[\"check\"]: expected one activity, but 'check' fits 2; name one of 'Check (t2)', 'Check (t3)'",
                        "policy[\"t1\"]: expected each activity once, but found this one also as 'Ship'");
    }

    @Test
    void theMoreSpecificOptionWins() {
        GivenOptions given = GivenOptions.NONE
                .with(BatchOption.EXECUTION, Execution.SEQUENTIAL)
                .with(BatchOption.MAX_SIZE, 8);
        LoadedModel loaded = new LoadedModel(
                model(1, "A", "B", "C").model(),
                Policy.none(3),
                List.of(GivenOptions.NONE, given, given),
                List.of(new Warning.Kind("model").of("old")));
        Settings settings =
                settings("{batching: {default: {maxSize: 20, fixedCost: 3}, activities: {C: {maxSize: 4}}}}");

        BatchOptions base = BatchOptions.DEFAULT.withFixedCost(3);
        assertThat(Optimizations.scenario(loaded, settings).batching())
                .containsExactly(
                        base.withMaxSize(20),
                        base.withExecution(Execution.SEQUENTIAL).withMaxSize(8),
                        base.withExecution(Execution.SEQUENTIAL).withMaxSize(4));
        assertThat(Warning.texts(Optimizations.warnings(loaded, settings)))
                .satisfiesExactly(
                        first -> assertThat(first).isEqualTo("old"),
                        second -> assertThat(second).startsWith("'B' keeps the maxSize that the model gives it"));
    }

    @Test
    void anActivitysConstraintsAddToTheDefaults() {
        Settings settings = settings(
                "{batching: {default: {batchable: false, maxWait: '1d'}, activities: {B: {batchable: true}}}}");

        assertThat(Optimizations.resolve(model(1, "A", "B"), settings).constraints())
                .containsExactly(
                        new Constraints(false, Duration.ofDays(1), ConditionGroup.ANY_HOUR, ConditionGroup.ANY_DAY),
                        new Constraints(true, Duration.ofDays(1), ConditionGroup.ANY_HOUR, ConditionGroup.ANY_DAY));
    }

    @Test
    void aPolicyInTheSettingsReplacesTheModelsWholeBaseline() {
        LoadedModel plain = model(1, "A", "B");
        LoadedModel loaded = new LoadedModel(plain.model(), Policy.none(2).with(0, FIVE), plain.options(), List.of());

        assertThat(Optimizations.baseline(loaded, Settings.DEFAULT)).isEqualTo(loaded.baseline());
        assertThat(Optimizations.baseline(loaded, settings("{policy: {}}"))).isEqualTo(Policy.none(2));
        assertThat(baseline(loaded, "B")).isEqualTo(Policy.none(2).with(1, FIVE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0 | {}                                                            | PROCESSING_TIME
            9 | {}                                                            | COST
            0 | {batching: {activities: {A: {fixedCost: 1}}}}                 | COST
            0 | {batching: {default: {costPerInstance: {'1': 0, '5': 2}}}}    | COST
            0 | {objectives: {cost: 'cost'}}                                  | COST
            """)
    void withoutAnyCostTheDefaultCostObjectiveIsProcessingTime(double costPerHour, String settings, Kpi expected) {
        assertThat(Optimizations.resolve(model(costPerHour, "A"), settings(settings))
                        .objectives())
                .isEqualTo(new Objectives(Kpi.CASE_CYCLE_TIME, expected));
    }

    @Test
    void askingForCostWhereThereIsNoneGetsAWarning() {
        assertThat(Warning.texts(Optimizations.warnings(model(0, "A"), settings("{objectives: {cost: 'cost'}}"))))
                .singleElement()
                .asString()
                .contains("every policy costs 0");
    }

    @Test
    void theTwoObjectivesMustDiffer() {
        assertThat(errors(
                        () -> Optimizations.resolve(model(0, "A"), settings("{objectives: {time: 'processingTime'}}"))))
                .extracting(InputError::place)
                .containsExactly("objectives.cost");
    }

    @Test
    void theBudgetCountsTowardsTheLimitOnWorkOnlyInASearch() {
        Settings settings = settings("{simulation: {cases: 1000000, replications: 100}, search: {budget: 1000000}}");

        assertThat(Optimizations.scenario(LABORATORY, settings).settings().cases())
                .isEqualTo(1_000_000);
        assertThatThrownBy(() -> Optimizations.resolve(LABORATORY, settings))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("BATCHFRONT_LIMITS_WORK");
    }
}
