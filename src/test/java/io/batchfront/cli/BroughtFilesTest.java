package io.batchfront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files of the kinds that people bring, each with its right result. */
class BroughtFilesTest {
    private static final Path INPUTS = Path.of("src/test/resources/inputs");

    @TempDir
    Path folder;

    private Run discover(String log, Object... more) {
        return Run.of("discover", INPUTS.resolve(log), "--out", folder, List.of(more));
    }

    private static double minutes(JsonNode result, String pointer) {
        return result.requiredAt(pointer).asDouble() / 60;
    }

    @ParameterizedTest
    @CsvSource({
        "case-level-dates/both.csv, 4, 70",
        "case-level-dates/start.csv, 4, 70",
        "case-level-dates/flag.csv, 4, 70",
        "date-and-clock-columns/shop.csv, 4, 80",
        "date-forms/slash.csv, 4, 80",
        "date-forms/zone-name.csv, 4, 80",
        "duplicate-rows/log.csv, 12, 80",
        "end-only-first-step/log.csv, 12, 70",
        "other-shapes/plain.csv, 4, 80",
        "other-shapes/duration.csv, 4, 80",
        "other-shapes/wide.csv, 4, 70",
        "other-shapes/log.zip, 4, 80",
        "status-column/log.csv, 4, 80",
        "tied-times/microseconds.csv, 4, 60",
        "tied-times/newest-first.csv, 4, 60",
        "zero-start/log.csv, 4, 80"
    })
    void eachCaseIsUnpackedPolishedAndWrapped(String log, int cases, double minutes) {
        JsonNode result = discover(log, "--json").succeeded().json();
        assertThat(result.required("cases").asInt()).isEqualTo(cases);
        assertThat(result.required("instances").asInt()).isEqualTo(3 * cases);
        assertThat(result.required("parallelBlocks").asInt()).isZero();
        assertThat(minutes(result, "/caseSpan/mean/log")).isEqualTo(minutes);
        assertThat(result.required("instancesPerCase").fieldNames())
                .toIterable()
                .map(name -> name.replaceFirst("p?ed$", ""))
                .containsExactly("Unpack", "Polish", "Wrap");
        assertThat(result.required("instancesPerCase"))
                .allMatch(counts -> counts.get("model").asDouble() == 1);
        assertThat(result.required("pairDistance").asDouble()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UDATE", "UTIME", "UDATE+UTIME"})
    void aDateIsJoinedWithItsTimeOfDay(String end) {
        JsonNode result = discover(
                        "date-and-clock-columns/erp.csv", "--case-column", "VBELN", "--end-column", end, "--json")
                .succeeded()
                .json();
        assertThat(minutes(result, "/caseSpan/mean/log")).isEqualTo(70);
    }

    @Test
    void discoverSaysWhichColumnItTookAndWhatItLeftOut() {
        assertThat(discover("case-level-dates/both.csv").succeeded().out())
                .containsPattern("Operator +Ilse +resource\n")
                .containsPattern("Timestamp +2024-03-11 09:12:00 +end\n")
                .containsPattern("End date +2024-03-11 10:22:00 +not used: the same for all steps of a case");
        assertThat(discover("duplicate-rows/log.csv").succeeded().out())
                .contains("Left out 12 rows with the same cells as an earlier row (lines 4, 8, 12");
    }

    @Test
    void aRefusalListsTheColumnsWithASampleAndTheOption() {
        assertThat(discover("date-and-clock-columns/erp.csv").refusal())
                .contains("erp.csv, line 1", "'VBELN' (K1)", "'UTIME' (09:12:00)", "--case-column");
    }

    @Test
    void theGapBetweenArrivalsIsNotWork() {
        JsonNode result = Run.of("simulate", INPUTS.resolve("end-only-first-step/log.csv"), "--json")
                .succeeded()
                .json();
        assertThat(minutes(result, "/kpis/caseCycleTime/mean")).isBetween(70.0, 80.0);
        assertThat(3 * minutes(result, "/kpis/processingTime/mean")).isCloseTo(70, withinPercentage(0.01));
    }

    @Test
    void sixThatArriveTogetherDoNotWaitForSix() {
        Path files = INPUTS.resolve("group-arrivals");
        JsonNode result = Run.of(
                        "simulate", files.resolve("log.csv"), "--settings", files.resolve("six.yaml"), "--json")
                .succeeded()
                .json();
        assertThat(minutes(result, "/kpis/caseCycleTime/mean")).isEqualTo(12);
    }

    @Test
    void aMorningsCratesOverloadNobody() {
        Run run = Run.of("simulate", INPUTS.resolve("poor-fit-unannounced/log.csv"), "--json")
                .succeeded();
        assertThat(minutes(run.json(), "/kpis/caseCycleTime/mean")).isCloseTo(70, withinPercentage(1));
        assertThat(run.out() + run.err()).doesNotContain("overloaded");
    }

    @Test
    void arrivalsByTimetableRunLikePlainOnes() {
        JsonNode result = Run.of("simulate", INPUTS.resolve("bimp-by-timetable/model.bpmn"), "--json")
                .succeeded()
                .json();
        assertThat(minutes(result, "/kpis/caseCycleTime/mean")).isEqualTo(10);
        assertThat(result)
                .isEqualTo(Run.of("simulate", INPUTS.resolve("bimp-by-timetable/works.bpmn"), "--json")
                        .json());
    }

    @ParameterizedTest
    @CsvSource({"expon.json, 10", "uniform.json, 20"})
    void olderDistributionsMeanWhatTheirAuthorMeant(String parameters, double minutes) {
        Path files = INPUTS.resolve("old-prosimos-distributions");
        Run run = Run.of("simulate", files.resolve("model.bpmn"), files.resolve(parameters), "--json")
                .succeeded();
        assertThat(minutes(run.json(), "/kpis/caseCycleTime/mean")).isCloseTo(minutes, withinPercentage(3));
        assertThat(run.out() + run.err()).contains("older layout");
    }
}
