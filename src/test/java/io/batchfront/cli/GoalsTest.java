package io.batchfront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The model has one task of 30 min, one resource at 60 an hour, and a case every 10 min. */
class GoalsTest {
    private static final String LONG_RUN = "simulation: {cases: 120, replications: 2, longRun: true}\n";
    private static final String IN_SIXES = "policy: {Test: [{minSize: 6}]}\n";
    private static final List<Object> LABORATORY = Samples.LABORATORY.subList(0, 2);

    @TempDir
    Path temp;

    private Run run(String command, List<?> model, String settings, Object... options) {
        return Run.of(
                command, model, "--settings", Samples.write(temp.resolve("settings.yaml"), settings), List.of(options));
    }

    private JsonNode simulate(String settings) {
        return run("simulate", Samples.ONE_TASK, settings, "--json").succeeded().json();
    }

    private static double kpi(JsonNode result, String key) {
        return result.at("/kpis/" + key + "/mean").asDouble();
    }

    @Test
    void aRequirementCountsTheCasesThatAreInTime() {
        // The six of a batch take 80, 70, 60, 50, 40 and 30 min.
        JsonNode result = simulate(
                LONG_RUN + IN_SIXES + "requirements: [{within: 1h, share: 60%}, {within: 59 min, share: 0.6}]");

        assertThat(result.at("/requirements/0/share").asDouble()).isCloseTo(4 / 6.0, within(1e-9));
        assertThat(result.at("/requirements/1/share").asDouble()).isCloseTo(3 / 6.0, within(1e-9));
        assertThat(result.get("requirements").findValuesAsText("met")).containsExactly("true", "false");
        assertThat(kpi(result, "caseCycleTimeP50")).isEqualTo(50 * 60);
        assertThat(kpi(result, "caseCycleTimeP90")).isEqualTo(80 * 60);
        assertThat(kpi(result, "costPerCase")).isCloseTo(30 / 6.0, within(1e-9));
    }

    @Test
    void aFilteredRequirementCountsItsOwnCases() {
        JsonNode result = run("simulate", LABORATORY, """
                urgent: {priority: urgent}
                policy: {Courier trip: [{minSize: 30}, {sinceUrgent: 0s}]}
                requirements: [{within: 2h, share: 85%, cases: {Priority: URGENT}}, {within: 2h, share: 85%}]
                """, "--json").succeeded().json();

        assertThat(result.at("/requirements/0/share").asDouble())
                .isGreaterThan(result.at("/requirements/1/share").asDouble() + 0.2);
    }

    @Test
    void anOverloadedPolicyHasItsActivityAndLoadAndNoTimes() {
        JsonNode result = simulate(LONG_RUN + "requirements: [{within: 100d, share: 1%}]");

        assertThat(result.at("/overload/activity").asText()).isEqualTo("Test");
        assertThat(result.at("/overload/load").asDouble()).isCloseTo(3, withinPercentage(1));
        assertThat(result.at("/kpis/caseCycleTime/mean").isNull()).isTrue();
        assertThat(result.at("/requirements/0/met").asBoolean(true)).isFalse();
        assertThat(run("simulate", Samples.ONE_TASK, LONG_RUN).succeeded().out())
                .containsPattern("Overloaded: 'Test' has a load of 30\\d%")
                .doesNotContain("Cycle time");
    }

    @Test
    void teamsAndDemandChangeTheModel() {
        JsonNode result =
                simulate(LONG_RUN + "demand: 2\nteams: {test TEAM: {size: 8, costPerHour: 10, costPerDay: 36}}");

        assertThat(result.at("/pools/0/resources").asInt()).isEqualTo(8);
        assertThat(result.at("/pools/0/utilisation").asDouble()).isCloseTo(6 / 8.0, within(1e-6));
        assertThat(kpi(result, "caseCycleTime")).isEqualTo(30 * 60);
        assertThat(kpi(result, "costPerCase")).isCloseTo(5 + 8 * 36 / 288.0, within(1e-6));
        assertThat(result.get("casesPerMonth").asDouble()).isCloseTo(288 * 365.25 / 12, withinPercentage(0.1));
    }

    @Test
    void aTeamIsPaidByTheDayOnlyOnTheDaysOfItsHours() {
        JsonNode result = simulate(LONG_RUN
                + "demand: 0.1\nteams: {Test team: {size: 2, hours: Mon-Fri 8-17, costPerHour: 0, costPerDay: 100}}");

        assertThat(kpi(result, "costPerCase")).isCloseTo(2 * 5 * 100 / (7 * 14.4), withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"Couriers, 9", "couriers, 9", "driver, 9", "Courier, 9", "driver_2, 14"})
    void aTeamIsAPoolOrAResourceByNameOrId(String name, int couriers) {
        JsonNode result = run("simulate", LABORATORY, "teams: {" + name + ": {size: 9}}", "--cases", 5, "--json")
                .succeeded()
                .json();

        assertThat(result.at("/pools/1/name").asText()).isEqualTo("Couriers");
        assertThat(result.at("/pools/1/resources").asInt()).isEqualTo(couriers);
    }

    @Test
    void whatIsSaidOfOneMemberWinsOverItsTeam() {
        Function<String, Double> cost = teams -> kpi(
                run("simulate", LABORATORY, "teams: {" + teams + "}", "--cases", 50, "--json")
                        .succeeded()
                        .json(),
                "cost");

        assertThat(cost.apply("late_technician: {costPerHour: 900}, Technicians: {costPerHour: 1}"))
                .isEqualTo(cost.apply("late_technician: {costPerHour: 900}, early_technician: {costPerHour: 1}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            teams: {Curiers: {size: 1}}                                     | teams["Curiers"]            | did you mean 'Couriers'
            teams: {Couriers: {hours: soon}}                                | teams["Couriers"].hours     | 'soon'
            teams: {Couriers: {size: 0}}                                    | teams["Couriers"].size      | nobody is left for 'Courier trip'
            teams: {Couriers: {size: 99999}}                                | teams["Couriers"].size      | at most 100,000 resources
            demand: 0                                                       | demand                      | a factor from 0.001
            requirements: [{within: 1d, share: 95}]                         | requirements[0].share       | such as 25%
            requirements: [{share: 95%}]                                    | requirements[0].within      | such as 24h
            requirements: [{within: 1d}]                                    | requirements[0].share       | such as 95%
            requirements: [{within: 1d, share: 1, cases: {priority: urgnt}}] | requirements[0].cases      | did you mean 'urgent'
            alternatives: {Mine: {Corier trip: [{minSize: 2}]}}             | alternatives["Mine"]        | did you mean 'Courier trip'
            """)
    void badInputNamesThePlaceAndTheCause(String settings, String place, String cause) {
        assertThat(run("simulate", LABORATORY, settings).refusal()).contains("settings.yaml", place, cause);
    }

    @Test
    void aFilterWhoseValueNeverOccursIsRefused() {
        Path parameters = Samples.changed(
                (Path) LABORATORY.get(1),
                temp,
                "{\"key\": \"routine\"",
                "{\"key\": \"never\", \"value\": 0}, {\"key\": \"routine\"");

        assertThat(run(
                                "simulate",
                                List.of(LABORATORY.get(0), parameters),
                                "requirements: [{within: 1d, share: 1, cases: {priority: never}}]")
                        .refusal())
                .contains("requirements[0].cases", "the share of cases with priority: never is 0");
    }

    @Test
    void requirementsAndAlternativesHaveLimits() {
        String requirements = "requirements: [" + "{within: 1d, share: 1}, ".repeat(11) + "]\n";
        String alternatives = IntStream.range(0, 21)
                .mapToObj(i -> "a" + i + ": {}")
                .collect(Collectors.joining(", ", "alternatives: {", "}"));

        assertThat(run("simulate", Samples.ONE_TASK, requirements + alternatives)
                        .refusal())
                .contains("at most 10 requirements, but found 11", "at most 20 alternatives, but found 21");
    }

    @Test
    void whatNobodyStatedIsAssumedAloudUntilItIsStated() {
        assertThat(simulate(IN_SIXES).get("assumptions").findValuesAsText("setting"))
                .containsExactly("batching.activities.Test.maxSize", "batching.activities.Test.execution");
        assertThat(simulate(IN_SIXES + "batching: {default: {maxSize: 8}, activities: {Test: {execution: parallel}}}")
                        .get("assumptions"))
                .isEmpty();
        assertThat(simulate("policy: {}").get("assumptions")).isEmpty();
    }

    @Test
    void theAnswerComesFirstAndUsesTheRoomThatTheRequirementLeaves() {
        String settings = LONG_RUN + IN_SIXES + """
                currency: EUR
                requirements: [{within: 2h, share: 100%}]
                alternatives: {In fours: {Test: [{minSize: 4}]}, Alone: {}}
                search: {budget: 150}
                """;
        Path front = temp.resolve("front.json");

        String text = run("optimize", Samples.ONE_TASK, settings, "--out", front)
                .succeeded()
                .out();
        JsonNode update = JsonDocuments.read(InputFile.read(front));
        JsonNode cheapest = update.get("front").get(update.get("front").size() - 1);

        assertThat(text)
                .containsSubsequence(
                        "Assumed",
                        "takes no longer",
                        "batching.activities.Test.execution",
                        "Today",
                        "5.00 EUR per case, 21,900 EUR a month",
                        "100% of cases within 2 h: met",
                        "Suggested: policy",
                        "Saves a month",
                        "8,770 EUR",
                        "Compare",
                        "no slower than today",
                        "In fours: 45 min",
                        "Alone: Overloaded",
                        "The front:");
        // The first of ten waits 90 min for the last, and then 30 min for the work.
        assertThat(cheapest.get("suggested").asBoolean()).isTrue();
        assertThat(cheapest.at("/kpis/meanBatchSize").asDouble()).isCloseTo(10, withinPercentage(1));
        assertThat(cheapest.at("/steps/0/cost")).isEqualTo(cheapest.get("cost"));
        assertThat(update.get("front").findValuesAsText("met")).containsOnly("true");

        JsonNode picked = run("pick", Samples.ONE_TASK, settings, "--front", front, "--member", "fastest", "--json")
                .succeeded()
                .json();
        assertThat(picked.at("/front/0/steps/0/time")).isEqualTo(picked.at("/front/0/time"));
        assertThat(run("pick", Samples.ONE_TASK, settings, "--front", front, "--member", "noSlower")
                        .succeeded()
                        .out())
                .contains("Cycle time per case: 55 min");
        assertThat(run("pick", Samples.ONE_TASK, settings, "--front", front, "--member", "noDearer")
                        .succeeded()
                        .out())
                .contains("Chosen: policy");
    }

    @Test
    void aRequirementThatNoPolicyMeetsIsTheFirstWarning() {
        JsonNode update = run(
                        "optimize",
                        Samples.ONE_TASK,
                        LONG_RUN + "requirements: [{within: 20 min, share: 50%}]\nsearch: {budget: 40}",
                        "--json")
                .succeeded()
                .json();

        assertThat(update.at("/warnings/0").asText()).contains("50% of cases within 20 min");
        assertThat(update.get("front").findValuesAsText("met")).isNotEmpty().containsOnly("false");
        assertThat(update.at("/baseline/overload/activity").asText()).isEqualTo("Test");
    }

    @Test
    void theSettingsReadBackAsTheyWereWritten() {
        Settings settings = Settings.read(InputFile.read(Samples.write(
                temp.resolve("all.yaml"),
                Samples.read((Path) Samples.LABORATORY.get(3))
                        .replaceFirst(
                                "\\{",
                                "{teams: {Couriers: {size: 2, hours: daily 22-6, costPerDay: 60}}, demand: 1.2,"))));

        assertThat(Settings.read(settings.toJson())).isEqualTo(settings);
        assertThat(settings.whatIf().teams()).containsOnlyKeys("Couriers");
    }
}
