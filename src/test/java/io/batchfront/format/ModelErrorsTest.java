package io.batchfront.format;

import static io.batchfront.format.ModelFiles.CHOICE;
import static io.batchfront.format.ModelFiles.EVERYTHING_BPMN;
import static io.batchfront.format.ModelFiles.EVERYTHING_JSON;
import static io.batchfront.format.ModelFiles.ONE_TASK;
import static io.batchfront.format.ModelFiles.distribution;
import static io.batchfront.format.ModelFiles.errors;
import static io.batchfront.format.ModelFiles.parameters;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelErrorsTest {
    @Test
    void allErrorsOfBothFilesComeTogether() {
        String parameters = parameters("a", """
                gateway_branching_probabilities: [{gateway_id: 'x', probabilities: [{path_id: 'x_a', value: 0.5}, {path_id: 'x_b', value: 0.3}]}],
                task_resource_distribution: [{task_id: 'a', resources: [{resource_id: 'worker', %s}]}]""".formatted(distribution("fix", -60)));
        assertThat(errors(CHOICE.replace("targetRef='e'", "targetRef='nowhere'"), parameters))
                .containsExactly(
                        "m.bpmn, line 5, sequenceFlow 'a_e': expected a task, gateway or event as targetRef, but found 'nowhere', which is not in the process",
                        "p.json, task_resource_distribution[0].resources[0].distribution_params[0].value: expected a duration in seconds, from 0 to 1e12, but found -60",
                        "p.json, task_resource_distribution: expected resources for the task 'B' (b), but found none",
                        "p.json, gateway_branching_probabilities[0].probabilities: expected the probabilities of 'Which?' (x) to add up to 1, but found a sum of 0.8");
    }

    @Test
    void faultsOfSyntaxInBothFilesComeTogether() {
        assertThat(errors(ONE_TASK.replace("</process>", ""), "{\n\"a\": [1\n}"))
                .satisfiesExactly(
                        xml -> assertThat(xml).startsWith("m.bpmn, line 5: expected well-formed XML"),
                        json -> assertThat(json)
                                .startsWith("p.json, line 3, column 1: expected valid JSON")
                                .doesNotContain("Source"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "lognorm" | "weibull" | resources[0].distribution_name: expected one of fix, uniform, expon, norm, lognorm, gamma, histogram_sampling, but found 'weibull'
            [{"value": 20}, {"value": 40}] | [20, 40] | an older layout
            [{"value": 20}, {"value": 40}] | [{"value": 20}] | expected 2 values (min, max), but found 1
            [{"value": 20}, {"value": 40}] | [{"value": 20}, {"value": 10}] | distribution_params[1].value: expected a maximum of at least the minimum
            {"value": 10000} | {"value": NaN} | distribution_params[1].value: expected a finite number from 0, but found NaN
            {"value": 600} | {"value": -600} | distribution_params[0].value: expected a duration in seconds
            [0.25, 1] | [0.25, 0.5] | histogram_data.cdf: expected cumulative probabilities that end at 1
            "25.5" | "25,5" | resource_list[0].cost_per_hour: expected a number from 0 to 1e12, but found '25,5'
            "amount": 2 | "amount": 1.5 | amount: expected a whole number from 0, but found 1.5
            20, "calendar": "days" | 20, "calendar": "day" | expected the id of a calendar in resource_calendars, but found 'day'; did you mean 'days'?
            "resource_id": "packer" | "resource_id": "paker" | resource_id: expected the id of a resource or a pool, but found 'paker'; did you mean 'packer'?
            "08:00" | "8 am" | arrival_time_calendar[0].beginTime: expected a time from 00:00 to 24:00
            "SATURDAY" | "Samstag" | time_periods[0].to: expected a day from MONDAY to SUNDAY, but found 'Samstag'
            "0.3" | 30 | probabilities[0].value: expected a probability from 0 to 1, but found 30
            "path_id": "small" | "path_id": "f1" | path_id: expected a flow that leaves 'Large?' (choice), but found 'f1'
            "condition_id": "heavy" | "condition_id": "hevy" | did you mean 'heavy'?
            "name": "price" | "name": "weight" | expected a name that no case attribute has
            weight * 2.5 | weight * * 2.5 | event_attributes[0].attributes[1].values, character 10: expected a number
            [10, "inf"] | 10 | branch_rules[0].rules[0][0].value: expected a range, [low, high], but found 10
            "large_wt" | "longest" | firing_rules[1][0].attribute: expected size, large_wt, ready_wt, daily_hour or week_day
            "value": "11" | "value": "23" | firing_rules[1]: expected tests that can hold together
            "arrival_time_distribution" | "arrivals" | p.json, arrival_time_distribution: expected a distribution, but found none
            """)
    void oneFaultGivesOneErrorWithItsPlace(String right, String wrong, String message) {
        assertThat(EVERYTHING_JSON).contains(right);
        assertThat(errors(EVERYTHING_BPMN, EVERYTHING_JSON.replace(right, wrong)))
                .singleElement()
                .asString()
                .startsWith("p.json, ")
                .contains(message);
    }

    @Test
    void settingsInPlaceOfParametersGetOneLine() {
        assertThat(errors(ONE_TASK, "{simulation: {cases: 5}}"))
                .singleElement()
                .asString()
                .startsWith("p.json: expected simulation parameters");
    }

    @Test
    void aFloodOfErrorsIsCutShort() {
        String periods = "arrival_time_calendar: [" + "{},".repeat(5000) + "]";
        assertThat(errors(ONE_TASK, parameters("a", periods)))
                .hasSize(101)
                .last()
                .isEqualTo("there are more errors; these are the first 100");
    }
}
