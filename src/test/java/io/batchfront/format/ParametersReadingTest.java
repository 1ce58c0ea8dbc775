package io.batchfront.format;

import static io.batchfront.format.ModelFiles.CHOICE;
import static io.batchfront.format.ModelFiles.EVERYTHING_BPMN;
import static io.batchfront.format.ModelFiles.EVERYTHING_JSON;
import static io.batchfront.format.ModelFiles.ONE_TASK;
import static io.batchfront.format.ModelFiles.distribution;
import static io.batchfront.format.ModelFiles.parameters;
import static io.batchfront.format.ModelFiles.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.batchfront.model.Arrivals;
import io.batchfront.model.Assignment;
import io.batchfront.model.Branch;
import io.batchfront.model.Distribution;
import io.batchfront.model.Multitasking;
import io.batchfront.model.Resource;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.Warning;
import io.batchfront.model.attribute.Attribute;
import io.batchfront.model.attribute.AttributeTest;
import io.batchfront.model.attribute.ExpressionParser;
import io.batchfront.model.attribute.PriorityRule;
import io.batchfront.model.attribute.Value;
import io.batchfront.model.calendar.FuzzyCalendar;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersReadingTest {
    private static final SimulationModel EVERYTHING =
            read(EVERYTHING_BPMN, EVERYTHING_JSON).model();

    @Test
    void distributionsKeepTheirParametersInOrder() {
        assertThat(EVERYTHING.arrivals().plain().orElseThrow().gap())
                .isEqualTo(new Distribution.Histogram(List.of(0.25, 1.0), List.of(300.0, 1800.0)));
        assertThat(EVERYTHING.assignments().values().stream()
                        .map(list -> list.get(0).duration()))
                .containsExactly(
                        new Distribution.LogNormal(300, 10_000, 0, Double.POSITIVE_INFINITY),
                        new Distribution.Gamma(200, 5000, 10, 900),
                        new Distribution.Uniform(20, 40),
                        new Distribution.Normal(600, 60, 0, 1200));
        assertThat(EVERYTHING.delays())
                .isEqualTo(Map.of(
                        "paid",
                        new Distribution.Exponential(3600, 0, 90_000),
                        "overdue",
                        new Distribution.Fixed(7200)));
        assertThat(EVERYTHING.gatewayExecutionLimit()).isEqualTo(50);
    }

    @Test
    void numbersMayBeTextsAndExtraParametersAreIgnored() {
        String gap = "arrival_time_distribution: {" + distribution("expon", "' 6e1 '", 0, "'Infinity'", "'unused'")
                + "}, event_distribution: {}, other: 1";
        assertThat(read(ONE_TASK, parameters("a", gap)).model().arrivals())
                .isEqualTo(new Arrivals(
                        new Distribution.Exponential(60, 0, Double.POSITIVE_INFINITY), WeeklyCalendar.ALWAYS));
    }

    @Test
    void amountsMakeCopiesAndAPoolStandsForItsResources() {
        assertThat(EVERYTHING.resources())
                .extracting(Resource::id, Resource::name, Resource::team, Resource::costPerHour)
                .containsExactly(
                        tuple("clerk_0", "Zoë_0", "Büro", 25.5),
                        tuple("clerk_1", "Zoë_1", "Büro", 25.5),
                        tuple("packer", "Packer", "Store", 20.0),
                        tuple("driver", "Driver", "Store", 22.0));
        assertThat(EVERYTHING.assignments().get("check"))
                .extracting(Assignment::resourceId)
                .containsExactly("clerk_0", "clerk_1");
        assertThat(EVERYTHING.assignments().get("box"))
                .extracting(Assignment::resourceId)
                .containsExactly("packer", "driver");
    }

    @Test
    void aRepeatedIdIsOneResourceAndWinsOverAPoolOfThatId() {
        SimulationModel model = read(ONE_TASK, parameters("a", """
                resource_profiles: [{id: 'worker', resource_list: [{id: 'worker', amount: 3, calendar: 'always'}, {id: 7, calendar: 'always'}]},
                                    {id: 'later', resource_list: [{id: 'worker', cost_per_hour: 9, calendar: 'always'}]}]""")).model();
        assertThat(model.resources())
                .extracting(Resource::id, Resource::team, Resource::costPerHour)
                .containsExactly(tuple("worker", "later", 9.0), tuple("7", "worker", 0.0));
        assertThat(model.assignments().get("a"))
                .extracting(Assignment::resourceId)
                .containsExactly("worker");
    }

    @ParameterizedTest
    @CsvSource({
        "MONDAY, TUESDAY, 09:00, 17:00:00, 9-17 33-41",
        "SUNDAY, MONDAY, 9:00:00.000, 10:00:00.000000, 9-10 153-154",
        "sun, Sunday, 22:00, 06:00, 0-6 166-168",
        "MONDAY, TUESDAY, 00:00, 23:59:59.999, 0-48",
        "MONDAY, MONDAY, 12:00, 23:59:59, 12-24",
        "MONDAY, MONDAY, 12:00, 24:00, 12-24",
        "MONDAY, MONDAY, 00:00, 00:00, 0-24"
    })
    void periodsBecomeHoursOfTheWeek(String from, String to, String begin, String end, String hours) {
        String calendar = "arrival_time_calendar: [{from: '%s', to: '%s', beginTime: '%s', endTime: '%s'}]"
                .formatted(from, to, begin, end);
        assertThat(read(ONE_TASK, parameters("a", calendar))
                        .model()
                        .arrivals()
                        .calendar()
                        .periods())
                .isEqualTo(Arrays.stream(hours.split(" "))
                        .map(period -> period.split("-"))
                        .map(ends -> new WeeklyCalendar.Period(
                                Integer.parseInt(ends[0]) * Week.HOUR, Integer.parseInt(ends[1]) * Week.HOUR))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{path_id: 'x_b', value: 0.25}, {path_id: 'x_a', value: 0.75} | 0.75 | 0",
                "{path_id: 'x_a'}, {path_id: 'x_b', value: '0.25'} | 0.75 | 0",
                "{path_id: 'x_a'}, {path_id: 'x_b'} | 0.5 | 0",
                "{path_id: 'x_b', value: 1} | 0 | 0",
                "{path_id: 'x_a', value: 0.33}, {path_id: 'x_b', value: 0.66} | 0.33333333 | 1",
                "{path_id: 'x_a', value: 0.2}, {path_id: 'x_b', value: 0.6}, {path_id: 'gone', value: 0.2} | 0.25 | 1"
            })
    void probabilitiesCoverEveryFlowInDocumentOrder(String entries, double first, int warnings) {
        LoadedModel loaded = read(
                CHOICE,
                parameters(
                        "a b",
                        "gateway_branching_probabilities: [{gateway_id: 'x', probabilities: [" + entries + "]}]"));
        List<Branch> branches = loaded.model().branches().get("x");
        assertThat(branches).extracting(Branch::flowId).containsExactly("x_a", "x_b");
        assertThat(branches.get(0).probability()).isCloseTo(first, within(1e-6));
        assertThat(branches.get(1).probability()).isCloseTo(1 - first, within(1e-6));
        assertThat(Warning.texts(loaded.warnings())).hasSize(warnings);
    }

    @Test
    void aSplitWithoutProbabilitiesGetsAWarning() {
        assertThat(Warning.texts(read(CHOICE, parameters("a b", "")).warnings()))
                .containsExactly(
                        "These gateways have no probabilities, so they take their flows equally often: 'Which?' (x).");
    }

    @Test
    void aMisspeltSectionGetsAWarningAndOtherKeysDoNot() {
        assertThat(Warning.texts(read(
                                ONE_TASK,
                                parameters("a", "prioritization_rules: [], process_model: 'm.bpmn', batch_comment: ''"))
                        .warnings()))
                .containsExactly("The key 'prioritization_rules' is ignored; did you mean 'prioritisation_rules'?");
    }

    @Test
    void inclusiveProbabilitiesAreIndependent() {
        assertThat(EVERYTHING.branches().get("some"))
                .containsExactly(new Branch("by_post", 0.9), new Branch("collected", 0.4));
    }

    @Test
    void rulesKeepTheirValuesAndPrioritiesOnlyTestEquality() {
        assertThat(EVERYTHING.branches().get("choice").get(0).condition().alternatives())
                .containsExactly(List.of(
                        new AttributeTest.Range("weight", 10, Double.POSITIVE_INFINITY),
                        new AttributeTest.Comparison("price", AttributeTest.Operator.GREATER, new Value.Text("30"))));
        assertThat(EVERYTHING.priorities())
                .containsExactly(new PriorityRule(
                        1,
                        new AttributeTest(List.of(List.of(new AttributeTest.Comparison(
                                "tier", AttributeTest.Operator.EQUAL, new Value.Numeric(1)))))));
    }

    @Test
    void attributesOfEveryType() {
        assertThat(EVERYTHING.attributes().perCase())
                .extracting(Attribute::source)
                .containsExactly(
                        new Attribute.Continuous(new Distribution.Uniform(1, 30)),
                        new Attribute.Discrete(
                                List.of(new Attribute.Outcome(new Value.Numeric(1), 0.2), outcome("1", 0.8))));
        assertThat(EVERYTHING.attributes().afterTask().get("check"))
                .extracting(Attribute::source)
                .containsExactly(
                        new Attribute.Markov(Map.of("high", List.of(outcome("high", 0.9), outcome("low", 0.1)))),
                        new Attribute.Formula(ExpressionParser.parse("weight * 2.5 + expon(8, 1, 40)")),
                        new Attribute.DecisionTree(List.of(
                                new Attribute.Row(
                                        List.of(
                                                ExpressionParser.parse("weight > 20"),
                                                ExpressionParser.parse("season == 'high'")),
                                        ExpressionParser.parse("sqrt(weight)")),
                                new Attribute.Row(List.of(), ExpressionParser.parse("0.5")))));
    }

    @Test
    void aFuzzyGranuleCombinesBothLists() {
        FuzzyCalendar calendar = (FuzzyCalendar) read(EVERYTHING_BPMN, EVERYTHING_JSON.replace("CRISP", "FUZZY"))
                .model()
                .resources()
                .get(0)
                .calendar();
        assertThat(calendar.granuleMillis()).isEqualTo(30 * Week.MINUTE);
        assertThat(calendar.openProbability()).hasSize(7 * 48);
        // Monday 06:30, 07:00, 18:30, 19:00 and 23:30, Tuesday 19:00, and Sunday noon.
        assertThat(IntStream.of(13, 14, 37, 38, 47, 48 + 38, 6 * 48 + 24).mapToObj(calendar.openProbability()::get))
                .containsExactly(0.0, 0.8, 0.9, 0.5, 0.5, 0.0, 0.0);
    }

    @Test
    void multitaskingCoversCopiesAndLeavesOthersUnlimited() {
        Multitasking clerk = new Multitasking(List.of(List.of(1.0, 0.5)));
        assertThat(EVERYTHING.resources())
                .extracting(Resource::multitasking)
                .containsExactly(clerk, clerk, Multitasking.UNLIMITED, Multitasking.UNLIMITED);
        assertThat(read(ONE_TASK, parameters("a", "")).model().resources())
                .extracting(Resource::multitasking)
                .containsOnlyNulls();
    }

    @Test
    void localMultitaskingGoesByTheHour() {
        List<List<Double>> slots = read(EVERYTHING_BPMN, EVERYTHING_JSON.replace("\"global\"", "\"local\""))
                .model()
                .resources()
                .get(0)
                .multitasking()
                .bySlot();
        List<Double> levels = List.of(1.0, 0.0, 0.25);
        assertThat(slots).hasSize(Week.SLOTS);
        assertThat(slots.subList(24 + 8, 24 + 12)).containsExactly(List.of(), levels, levels, List.of());
    }

    private static Attribute.Outcome outcome(String text, double probability) {
        return new Attribute.Outcome(new Value.Text(text), probability);
    }
}
