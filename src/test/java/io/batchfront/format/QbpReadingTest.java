package io.batchfront.format;

import static io.batchfront.format.ModelFiles.INSIDE_BPMN;
import static io.batchfront.format.ModelFiles.errors;
import static io.batchfront.format.ModelFiles.parameters;
import static io.batchfront.format.ModelFiles.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.batchfront.model.Arrivals;
import io.batchfront.model.Branch;
import io.batchfront.model.Distribution;
import io.batchfront.model.Resource;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.GivenOptions;
import io.batchfront.simulation.Kpi;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class QbpReadingTest {
    private static final String TRIANGULAR = "type=\"TRIANGULAR\" mean=\"600\" arg1=\"300\" arg2=\"1500\"";
    private static final double OPEN = Double.POSITIVE_INFINITY;

    @Test
    void readsArrivalsResourcesDelaysAndProbabilities() {
        SimulationModel model = read(INSIDE_BPMN, null).model();
        WeeklyCalendar mondays = new WeeklyCalendar(List.of(new WeeklyCalendar.Period(9 * Week.HOUR, 17 * Week.HOUR)));
        assertThat(model.arrivals()).isEqualTo(new Arrivals(new Distribution.Exponential(1800, 0, OPEN), mondays));
        assertThat(model.resources())
                .containsExactly(
                        new Resource("r_0", "Clerk_0", "Clerk", 25, WeeklyCalendar.ALWAYS),
                        new Resource("r_1", "Clerk_1", "Clerk", 25, WeeklyCalendar.ALWAYS));
        assertThat(model.delays()).isEqualTo(Map.of("wait", new Distribution.Fixed(60)));
        assertThat(model.branches().get("choice")).containsExactly(new Branch("again", 0.25), new Branch("done", 0.75));
    }

    static Stream<Arguments> distributions() {
        return Stream.of(
                Arguments.of("FIXED", new Distribution.Fixed(600)),
                Arguments.of("EXPONENTIAL", new Distribution.Exponential(300, 0, OPEN)),
                Arguments.of("NORMAL", new Distribution.Normal(600, 300, 0, OPEN)),
                Arguments.of("UNIFORM", new Distribution.Uniform(300, 1500)),
                Arguments.of("TRIANGULAR", new Distribution.Triangular(600, 300, 1500)),
                Arguments.of("LOGNORMAL", new Distribution.LogNormal(600, 300, 0, OPEN)),
                Arguments.of("GAMMA", new Distribution.Gamma(600, 300, 0, OPEN)));
    }

    @ParameterizedTest
    @MethodSource("distributions")
    void valuesAreSecondsWhateverTheDisplayedUnit(String type, Distribution expected) {
        assertThat(read(INSIDE_BPMN.replace("TRIANGULAR", type), null)
                        .model()
                        .assignments()
                        .get("assess")
                        .get(0)
                        .duration())
                .isEqualTo(expected);
    }

    @Test
    void aFixedCostIsPaidPerBatch() {
        LoadedModel loaded = read(INSIDE_BPMN.replace(TRIANGULAR, "type='FIXED' mean='3600'"), null);
        assertThat(ModelFiles.report(loaded, 10).kpis().get(Kpi.COST).mean()).isCloseTo(25 + 12.5, within(1e-9));
        assertThat(read(INSIDE_BPMN.replace("12.5", "0"), null).options()).containsExactly(GivenOptions.NONE);
    }

    @Test
    void aParametersFileTakesThePlaceOfThoseInside() {
        assertThat(read(INSIDE_BPMN, parameters("assess", ""))
                        .model()
                        .arrivals()
                        .plain()
                        .orElseThrow()
                        .gap())
                .isEqualTo(new Distribution.Fixed(3600));
    }

    @Test
    void errorsComeTogetherWithTheirLines() {
        assertThat(errors(
                        INSIDE_BPMN
                                .replace("mean=\"600\"", "mean='-1'")
                                .replace("0.75", "0.5")
                                .replace("timetableId=\"always", "timetableId=\"alway"),
                        null))
                .containsExactly(
                        "m.bpmn, line 25, resource 'r', timetableId: expected the id of a timetable, but found 'alway'; did you mean 'always'?",
                        "m.bpmn, line 28, durationDistribution, mean: expected a duration in seconds of at least arg1, 300.0, but found '-1'",
                        "m.bpmn, line 34, sequenceFlow: expected the probabilities of 'choice' to add up to 1, but found a sum of 0.75");
    }
}
