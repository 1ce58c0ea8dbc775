package io.batchfront.discovery;

import static io.batchfront.testing.Processes.fixed;
import static io.batchfront.testing.Processes.weekdays;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.batchfront.benchmark.prediction.RandomSites;
import io.batchfront.cli.Run;
import io.batchfront.format.InputFile;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.ModelReader;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.PolicyJson;
import io.batchfront.format.log.DiscoveredFiles;
import io.batchfront.model.Arrivals;
import io.batchfront.model.Assumption;
import io.batchfront.model.Distribution;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.arrival.GroupSizes;
import io.batchfront.model.attribute.Attribute;
import io.batchfront.model.attribute.Attributes;
import io.batchfront.model.attribute.Value;
import io.batchfront.model.calendar.Week;
import io.batchfront.policy.BatchOption;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Execution;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Premises;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.testing.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Rules and options of a shop floor come back from starts and ends alone, through the files that discovery writes. */
class ShopFloorDiscoveryTest {
    private static final ConditionGroup WHEN = ConditionGroup.ALWAYS;
    private static final Rule WHEN_FREE = Rule.of(WHEN.withResourceFree());
    private static final Rule TWO_TRIPS = Rule.of(WHEN.withDepartures(List.of(10 * 60, 15 * 60 + 30)));
    private static final BatchOptions PLAIN = BatchOptions.DEFAULT;

    private static Processes shop(Distribution delay, Distribution run) {
        return Processes.process()
                .arrivals(Arrivals.poisson(4, weekdays(8, 16), GroupSizes.ONE))
                .resource("Ann", weekdays(8, 17))
                .resource("Unit", weekdays(8, 17))
                .task("Pick", fixed(120), "Ann")
                .timer("delay", delay)
                .task("Run", run, "Unit")
                .path("start", "Pick", "delay", "Run", "end");
    }

    private static Processes shop() {
        return shop(fixed(0), new Distribution.Normal(2400, 100, 1800, 3000));
    }

    private static String log(SimulationModel model, Rule rule, BatchOptions options) {
        return Logs.withoutEnablement(Logs.simulated(
                new Scenario(model, List.of(PLAIN, options), SimulationSettings.DEFAULT.withSize(900, 1)),
                Policy.none(2).with(1, rule)));
    }

    private static LoadedModel discovered(Processes process, Rule rule, BatchOptions options) {
        return Logs.discover(log(process.build(), rule, options)).load();
    }

    private static BatchOptions options(LoadedModel loaded) {
        return loaded.batching(PLAIN).get(1);
    }

    static Stream<Rule> rules() {
        return Stream.of(WHEN_FREE, Rule.of(WHEN.withResourceFree().withMinSize(3)), TWO_TRIPS);
    }

    @ParameterizedTest
    @MethodSource("rules")
    void theRuleIsTodaysPolicyForTheLogAndForItsFiles(Rule rule, @TempDir Path folder) throws IOException {
        Path log = Files.writeString(folder.resolve("log.csv"), log(shop().build(), rule, PLAIN));
        Run.of("discover", log, "--out", folder).succeeded();
        LoadedModel saved = ModelReader.read(
                InputFile.read(folder.resolve("model.bpmn")), InputFile.read(folder.resolve("parameters.json")));

        assertThat(Optimizations.baseline(saved, Settings.DEFAULT))
                .isEqualTo(Policy.none(2).with(1, rule));
        assertThat(saved.model().delays()).isEmpty();
        assertThat(Run.of("simulate", log, "--json").succeeded().json())
                .isEqualTo(Run.of("simulate", folder.resolve("model.bpmn"), folder.resolve("parameters.json"), "--json")
                        .succeeded()
                        .json());
    }

    @Test
    void aMachineNeedsNoNameInTheLog() {
        String csv = log(shop().build(), WHEN_FREE, PLAIN).replace(",Unit,", ",,");

        assertThat(csv).doesNotContain("Unit");
        assertThat(Logs.discover(csv).load().baseline().rule(1)).isEqualTo(WHEN_FREE);
    }

    @Test
    void aVanThatLeavesAFewMinutesOffItsTimesKeepsThem() {
        Logs logs = new Logs();
        Random random = new Random(1);
        for (int day = 0; day < 30; day++) {
            for (long departure : List.of(Logs.at(day, 10), Logs.at(day, 15.5))) {
                long leaves = departure + random.nextInt(13) - 6;
                for (int crate = 3 + random.nextInt(6); crate > 0; crate--) {
                    long picked = leaves - 10 - random.nextInt(120);
                    logs.row(departure + "-" + crate, "Pick", "Ann", picked - 1, picked)
                            .row(departure + "-" + crate, "Drive", "Van", leaves, leaves + 45);
                }
            }
        }

        assertThat(Logs.discover(logs.csv()).load().baseline().rule(1)).isEqualTo(TWO_TRIPS);
    }

    @Test
    void aVanIsAvailableBetweenItsDeparturesAndThatIsDeclared() {
        LoadedModel found = discovered(shop(), TWO_TRIPS, PLAIN);

        assertThat(Logs.calendar(found.model(), "Unit").periods())
                .hasSize(5)
                .first()
                .satisfies(monday -> {
                    assertThat(monday.begin()).isEqualTo(8 * Week.HOUR);
                    assertThat(monday.end()).isBetween(16 * Week.HOUR, 18 * Week.HOUR);
                });
        assertThat(found.assumptions())
                .extracting(Assumption::setting)
                .contains(
                        "teams.Unit.hours", "batching.activities.Run.maxSize", "batching.activities.Run.teardownTime");
        Settings stated = Settings.read(InputFile.of(
                "settings.yaml",
                "{teams: {Unit: {hours: Mon-Fri 8-17}}, batching: {activities: {Run: {maxSize: 30}}}}"));
        assertThat(Premises.of(found, stated, List.of()).assumptions())
                .extracting(Assumption::setting)
                .contains("batching.activities.Run.teardownTime")
                .doesNotContain("teams.Unit.hours", "batching.activities.Run.maxSize");
    }

    @Test
    void fullBatchesShowTheCapacityAndPausesTheTeardown() {
        LoadedModel found = discovered(
                shop(), WHEN_FREE, PLAIN.withMaxSize(5).with(BatchOption.TEARDOWN_TIME, Duration.ofMinutes(15)));

        assertThat(found.baseline().rule(1)).isEqualTo(WHEN_FREE);
        assertThat(options(found).maxSize()).isEqualTo(5);
        assertThat(options(found).teardownTime()).isEqualTo(Duration.ofMinutes(15));
        assertThat(found.assumptions())
                .extracting(Assumption::setting)
                .doesNotContain("batching.activities.Run.maxSize");
    }

    @Test
    void aSequenceShowsItsSetUpTime() {
        LoadedModel found = discovered(
                shop(fixed(0), new Distribution.Uniform(120, 240)),
                Rule.of(WHEN.withMinSize(5)),
                PLAIN.withExecution(Execution.SEQUENTIAL).withSetupTime(Duration.ofMinutes(10)));

        assertThat(options(found).setupTime()).isCloseTo(Duration.ofMinutes(10), Duration.ofSeconds(15));
        assertThat(Logs.meanDuration(found.model(), "Run")).isCloseTo(180, withinPercentage(5));
    }

    @Test
    void sequencesThatQueueAreToldApartByTheirSetUps() {
        Rule fives = Rule.of(WHEN.withMinSize(5));
        Processes deliveries = shop(fixed(0), new Distribution.Uniform(240, 360))
                .arrivals(Arrivals.poisson(3, weekdays(8, 14), GroupSizes.uniform(12, 18)));

        LoadedModel found = discovered(
                deliveries, fives, PLAIN.withExecution(Execution.SEQUENTIAL).withSetupTime(Duration.ofMinutes(10)));

        assertThat(found.baseline().rule(1)).isEqualTo(fives);
        assertThat(options(found).setupTime()).isCloseTo(Duration.ofMinutes(10), Duration.ofSeconds(15));
    }

    @Test
    void aMachineWhoseLoadsFollowNoRuleIsStillOneMachine() {
        // It starts whenever it is free, but a varying delay before it hides that.
        LoadedModel found = Logs.discover(RandomSites.of(216).log(2000, 7)).load();

        assertThat(found.model().resources())
                .filteredOn(resource -> resource.name().startsWith("Run 1 unit"))
                .hasSize(1);
        assertThat(found.baseline().rule(Logs.activity(found.model(), "Run 1").index()))
                .isEqualTo(WHEN_FREE);
        assertThat(found.assumptions()).anyMatch(assumed -> assumed.setting().equals("policy"));
    }

    @Test
    void aBatchThatGrowsWithItsSizeGoesOnGrowing() {
        LoadedModel found = discovered(
                shop(fixed(0), fixed(200)),
                Rule.of(WHEN.withSinceFirst(Duration.ofHours(1))),
                PLAIN.withExecution(Execution.HYBRID)
                        .with(BatchOption.FACTOR, 0.5)
                        .withSetupTime(Duration.ofMinutes(5)));

        assertThat(options(found).execution()).isEqualTo(Execution.HYBRID);
        assertThat(options(found).setupTime().toSeconds()
                        + 30 * options(found).factor() * Logs.meanDuration(found.model(), "Run"))
                .isCloseTo(300 + 30 * 100, withinPercentage(5));
    }

    static Stream<Arguments> delays() {
        return Stream.of(fixed(2700), new Distribution.Uniform(0, 5400))
                .flatMap(delay ->
                        Stream.of(TWO_TRIPS, Rule.of(WHEN.withMinSize(8))).map(rule -> Arguments.of(delay, rule)));
    }

    @ParameterizedTest
    @MethodSource("delays")
    void aDelayBeforeTheBatchIsToldFromTheWaitForIt(Distribution delay, Rule rule) {
        LoadedModel found = discovered(shop(delay, fixed(1200)), rule, PLAIN);

        assertThat(found.baseline().rule(1)).isEqualTo(rule);
        assertThat(found.model().delays().values())
                .singleElement()
                .satisfies(timer -> assertThat(Logs.mean(timer)).isCloseTo(2700, withinPercentage(20)));
    }

    @Test
    void loadsThatNeverMixDepotsAreGroupedByDepot() {
        SimulationModel plain = shop(fixed(0), fixed(600)).build();
        Attribute depot = new Attribute(
                "depot",
                new Attribute.Discrete(List.of(
                        new Attribute.Outcome(new Value.Text("North"), 0.6),
                        new Attribute.Outcome(new Value.Text("South"), 0.4))));
        SimulationModel model = new SimulationModel(
                plain.graph(),
                plain.arrivals(),
                plain.resources(),
                plain.assignments(),
                plain.branches(),
                plain.delays(),
                new Attributes(List.of(), List.of(depot), Map.of()),
                List.of(),
                plain.gatewayExecutionLimit());
        Rule rule = Rule.of(WHEN.withSinceFirst(Duration.ofHours(2)));
        LoadedModel found = Logs.discover(log(model, rule, PLAIN.with(BatchOption.GROUP_BY, List.of("depot"))))
                .load();

        assertThat(found.baseline().rule(1)).isEqualTo(rule);
        assertThat(options(found).groupBy()).containsExactly("depot");
        assertThat(found.model().delays()).isEmpty();
    }

    @Test
    void aSavedPolicyReplacesTheDiscoveredOne() {
        DiscoveredFiles files = Logs.discover(log(shop().build(), WHEN_FREE, PLAIN));
        Settings chosen = Settings.DEFAULT.withPolicy(Json.object().set("Run", PolicyJson.write(TWO_TRIPS)));
        String saved = Optimizations.export(InputFile.of("parameters.json", files.parameters()), files.load(), chosen)
                .parameters();

        assertThat(ModelReader.read(InputFile.of("model.bpmn", files.bpmn()), InputFile.of("parameters.json", saved))
                        .baseline()
                        .rule(1))
                .isEqualTo(TWO_TRIPS);
    }
}
