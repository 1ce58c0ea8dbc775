package io.batchfront.settings;

import static io.batchfront.api.Fixtures.errors;
import static io.batchfront.api.Fixtures.json;
import static io.batchfront.api.Fixtures.settings;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.Json;
import io.batchfront.model.InputError;
import io.batchfront.model.InputException;
import io.batchfront.policy.BatchOption;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Constraints;
import io.batchfront.policy.Execution;
import io.batchfront.policy.StepTable;
import io.batchfront.search.SearchSettings;
import io.batchfront.search.StrategyKind;
import io.batchfront.simulation.Allocation;
import io.batchfront.simulation.SimulationSettings;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class SettingsTest {

    public static final String EVERYTHING = """
            {"simulation": {"cases": 200, "replications": 3, "seed": -7, "start": "2025-03-03T08:00:00+01:00", "allocation": "earliestStart"},
             "batching": {
               "default": {"batchable": true, "execution": "hybrid", "factor": 0.25, "maxSize": 30, "fixedCost": 2,
                           "costPerInstance": {"1": 5, "10": 4}, "durationScale": 0.9, "setupTime": "PT10M"},
               "activities": {"Test sample": {"maxWait": "PT4H"},
                              "Ship": {"allowedHours": [8, 16], "allowedDays": ["MONDAY", "THURSDAY"]},
                              "Call patient": {"batchable": false}}},
             "policy": {"Test sample": [{"minSize": 10, "sinceLast": "PT1H30M"}, {"sinceFirst": "PT2H"}, {"days": ["FRIDAY"], "hours": [16]}]},
             "objectives": {"time": "waitingAndIdleTime", "cost": "processingTime"},
             "search": {"strategy": "simulatedAnnealing", "guided": false, "budget": 500, "timeLimit": "PT1M", "scenarios": "all",
                        "radius": 0.1, "temperature": 0.5, "cooling": 0.99, "roundSize": 64, "confirmationReplications": 30},
             "discovery": {"columns": {"case": "Order"}, "dateOrder": "dayFirst", "timeZone": "Europe/Berlin", "noise": 0.1, "batching": false}}
            """;

    @Test
    void everyPartIsOptional() {
        assertThat(settings("{}")).isEqualTo(Settings.DEFAULT);
        assertThat(settings("simulation:\nbatching:\npolicy:\nsearch: {timeLimit: null}"))
                .isEqualTo(Settings.DEFAULT);
    }

    @Test
    void readsEveryKey() {
        Settings settings = settings(EVERYTHING);

        assertThat(settings.simulation())
                .isEqualTo(new SimulationSettings(
                        200, 3, -7, OffsetDateTime.parse("2025-03-03T08:00+01:00"), Allocation.EARLIEST_START));
        assertThat(settings.search())
                .isEqualTo(new SearchSettings(
                        StrategyKind.SIMULATED_ANNEALING,
                        false,
                        500,
                        Duration.ofMinutes(1),
                        SearchSettings.ALL_SCENARIOS,
                        0.1,
                        0.5,
                        0.99,
                        64,
                        30,
                        null));
        assertThat(settings.batching().defaults().options().applyTo(BatchOptions.DEFAULT))
                .isEqualTo(BatchOptions.DEFAULT
                        .withExecution(Execution.HYBRID)
                        .with(BatchOption.FACTOR, 0.25)
                        .withMaxSize(30)
                        .withFixedCost(2)
                        .withCostPerInstance(
                                new StepTable(List.of(new StepTable.Step(1, 5), new StepTable.Step(10, 4))))
                        .withDurationScale(StepTable.constant(0.9))
                        .withSetupTime(Duration.ofMinutes(10)));
        assertThat(settings.batching().activities().get("Ship").applyTo(Constraints.NONE))
                .isEqualTo(new Constraints(true, null, 1 << 8 | 1 << 16, 0b1001));
        assertThat(settings.policy().get("Test sample").groups())
                .containsExactly(
                        ConditionGroup.ALWAYS.withMinSize(10).withSinceLast(Duration.ofMinutes(90)),
                        ConditionGroup.ALWAYS.withSinceFirst(Duration.ofHours(2)),
                        ConditionGroup.ALWAYS.withDays(1 << 4).withHours(1 << 16));
        assertThat(settings.discovery().noise()).isEqualTo(0.1);
    }

    @Test
    void whatIsWrittenReadsBackTheSame() {
        for (Settings settings : List.of(Settings.DEFAULT, settings(EVERYTHING), settings("{policy: {}}"))) {
            assertThat(settings(Json.write(settings.toJson()))).isEqualTo(settings);
        }
    }

    @Test
    void settingsAsTypedMeanTheSameAsCleanOnes() {
        String typed = """
                # Saved on Windows
                simulation: {cases: "200", replications: 3.0, seed: -7, start: 2025-03-03 08:00+01:00, allocation: earliest-start}
                batching:
                  default: {batchable: yes, execution: Hybrid, factor: .25, maxSize: 30, fixedCost: 2.00,
                            costPerInstance: {10: 4, 1: 5}, durationScale: 0.9, setupTime: 10 min}
                  activities:
                    Test sample: {maxWait: 4h}
                    Ship: {allowedHours: ["16:00", 08], allowedDays: [Mon, thursday]}
                    Call patient: {batchable: no}
                policy:
                  Test sample:
                    - {minSize: 10, sinceLast: 90 min}
                    - sinceFirst: 2 hours
                    - {days: Fri, hours: 16}
                objectives: {time: waiting and idle time, cost: PROCESSING_TIME}
                search: {strategy: simulated-annealing, guided: false, budget: 5e2, timeLimit: 60s, scenarios: All,
                         radius: 0.1, temperature: 0.5, cooling: 0.99, roundSize: 64, confirmationReplications: 30}
                discovery: {columns: {case: Order}, dateOrder: dayFirst, timeZone: Europe/Berlin, noise: 0.1, batching: false}
                """;
        byte[] utf16 = typed.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16);

        assertThat(Settings.read(new InputFile("settings.yaml", utf16))).isEqualTo(settings(EVERYTHING));
    }

    @ParameterizedTest
    @CsvSource({
        "2024-03-01, 2024-03-01T00:00Z",
        "2024-03-01T08:30, 2024-03-01T08:30Z",
        "2024-03-01 08:30:15.250 +0530, 2024-03-01T08:30:15.250+05:30",
        "2024-03-01t08:30:00-05, 2024-03-01T08:30-05:00"
    })
    void aStartWithoutATimeOrAnOffsetMeansMidnightAndUtc(String typed, OffsetDateTime meant) {
        assertThat(settings("{simulation: {start: '" + typed + "'}}")
                        .simulation()
                        .start())
                .isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {serach: {}}                                      | serach                              | did you mean 'search'?
            {search: {Budget: 5}}                             | search.Budget                       | did you mean 'budget'?
            {search: []}                                      | search                              | expected an object, but found an empty list
            {search: {budget: 0}}                             | search.budget                       | from 1 to 1000000, but found 0
            {search: {budget: 1e12}}                          | search.budget                       | BATCHFRONT_LIMITS_BUDGET
            {search: {strategy: 'hillclimb'}}                 | search.strategy                     | did you mean 'hillClimbing'?
            {search: {scenarios: 'best'}}                     | search.scenarios                    | worst, all or a whole number from 1, but found 'best'
            {search: {timeLimit: 30}}                         | search.timeLimit                    | such as 4h, 90 min or PT4H, but found '30'
            {search: {timeLimit: 'PT0S'}}                     | search.timeLimit                    | above 0
            {search: {cooling: 1}}                            | search.cooling                      | below 1, but found 1
            {search: {guided: 2}}                             | search.guided                       | true or false, but found 2
            {simulation: {cases: 2.5}}                        | simulation.cases                    | but found 2.5
            {simulation: {cases: '1,000'}}                    | simulation.cases                    | but found '1,000'
            {simulation: {seed: 1e30}}                        | simulation.seed                     | 64 bits
            {simulation: {start: '01/02/2024'}}               | simulation.start                    | but found '01/02/2024'
            {simulation: {start: '2024-02-30'}}               | simulation.start                    | but found '2024-02-30'
            {objectives: {cost: 'costs'}}                     | objectives.cost                     | did you mean 'cost'?
            {batching: {default: {fixedCost: -1}}}            | batching.default.fixedCost          | but found -1
            {batching: {default: {fixedCost: Infinity}}}      | batching.default.fixedCost          | but found Infinity
            {batching: {default: {factor: 50}}}               | batching.default.factor             | from 0 to 1, but found 50
            {batching: {default: {durationScale: {'5': 1}}}}  | batching.default.durationScale      | a step for size 1
            {batching: {activities: {A: {allowedDays: []}}}}  | batching.activities["A"].allowedDays | at least one day
            {policy: {'A b': [{hours: [8, 24]}]}}             | policy["A b"][0].hours[1]           | from 0 to 23, but found '24'
            {policy: {A: [{hours: ['8:30']}]}}                | policy["A"][0].hours[0]             | a whole hour
            {policy: {A: [{minSize: 2}, {}]}}                 | policy["A"][1]                      | at least one of the conditions
            {policy: {A: [null]}}                             | policy["A"][0]                      | expected a value, but found null
            {policy: {A: 5}}                                  | policy["A"]                         | expected an object, but found 5
            {discovery: {nosie: 0.1}}                         | discovery.nosie                     | did you mean 'noise'?
            """)
    void aFaultNamesItsPathAndItsCause(String document, String path, String cause) {
        assertThat(errors(() -> settings(document))).singleElement().satisfies(error -> {
            assertThat(error.place()).isEqualTo(path);
            assertThat(error.cause()).contains(cause);
        });
    }

    @Test
    void allFaultsOfAFileAreReportedTogether() {
        InputFile file =
                InputFile.of("s.json", "{simulation: {cases: 0}, policy: {A: {days: 'Mo-Fr'}}, search: {budgte: 1}}");

        assertThat(errors(() -> Settings.read(file)))
                .extracting(InputError::place)
                .containsExactly("s.json, simulation.cases", "s.json, policy[\"A\"].days", "s.json, search.budgte");
    }

    @Test
    void overridesReplaceOnlyWhatTheyGive() {
        Settings changed = settings(EVERYTHING).with(new Overrides(50, null, 9L, null, "nsga2", null, null));

        assertThat(changed)
                .isEqualTo(settings(
                        EVERYTHING.replace("200,", "50,").replace("-7", "9").replace("simulatedAnnealing", "nsga2")));
    }

    @Test
    void aFaultyOverrideIsNamedAsAnOption() {
        assertThat(errors(() -> Settings.DEFAULT.with(new Overrides(0, null, null, "soon", "best", null, "5"))))
                .extracting(InputError::place)
                .containsExactly("--cases", "--start", "--strategy", "--time-limit");
    }

    @Test
    void anyValueAnywhereIsReadOrRefusedAsBadInput() {
        var values =
                json("[null, true, -1, 0, 1e400, NaN, 99999999999999999999, '', 'x', '1e99', [], [[]], {}, {'': {}}]");
        List<String> keys = new ArrayList<>();
        Pattern.compile("\"(\\w+)\":").matcher(EVERYTHING).results().forEach(key -> keys.add(key.group(1)));
        int refused = 0;
        for (String key : keys) {
            for (var value : values) {
                var document = json(EVERYTHING);
                document.findParents(key).forEach(parent -> ((ObjectNode) parent).set(key, value));
                try {
                    Settings read = Settings.read(document);
                    assertThat(Settings.read(read.toJson())).isEqualTo(read);
                } catch (InputException e) {
                    assertThat(e.errors()).allMatch(error -> error.cause().startsWith("expected "));
                    refused++;
                }
            }
        }
        assertThat(refused).isGreaterThan(keys.size());
    }
}
