package io.batchfront.format.process;

import static io.batchfront.format.process.Processes.errors;
import static io.batchfront.format.process.Processes.read;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.api.ModelSource;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.api.PreparedModel;
import io.batchfront.api.Schemas;
import io.batchfront.api.StoredModel;
import io.batchfront.format.BundledExample;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.log.LogOptions;
import io.batchfront.model.Distribution;
import io.batchfront.model.InputException;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Constraints;
import io.batchfront.policy.Policy;
import io.batchfront.search.Optimization;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Allocation;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.SimulationReport;
import io.batchfront.simulation.SimulationSettings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProcessFileTest {
    private static final String DEPOT = """
            name: Depot
            arrivals: {rate: 40 per day, hours: Mon-Fri 8-17}
            attributes:
              depot: {north: 62.5%, south: 37.5%}
            teams:
              Pickers: {size: 2, hours: 'Mon-Fri 8-12, 13-17', costPerHour: 22.5}
              Van: {hours: Mon-Fri 8-18}
            steps:
              - {name: 'Pick, sort', by: Pickers, takes: 6 min ± 2 min}
              - {name: Wrap, by: Pickers, takes: 3 to 5 min, share: 25%}
              - {backTo: Wrap, share: 0.1, when: {depot: north}}
              - name: Drive
                by: Van
                takes: 90 min
                batch: {maxSize: 25, groupBy: depot, setupTime: 30 min, teardownTime: 150 min}
            policy:
              Drive: [{resourceFree: true, minSize: 10}]
            """;

    @Test
    void aFileTypedByHandMeansTheSame() {
        PreparedModel typed = read("""
                Name: Depot
                Arrivals: {Rate: 40/day, Hours: Mon–Fri 8:00-17:00}
                attributes:
                  depot: {north: 62,5 %, south: 37,5 %}
                TEAMS:
                  Pickers: {size: 2, hours: mon-fri 8-12, 13-17, cost per hour: 22,50}  # 🚚 with a break
                  Van: {hours: weekdays 8am-6pm,}
                Steps:
                  - {name: Pick, sort, by: pickers, takes: 6min +- 2min}
                  - {name: Wrap, by: [PICKERS], takes: 3–5 min, share: 25 %}
                  - {back to: wrap, share: 0,1, When: {Depot: NORTH}}
                  - name: Drive
                    by: van
                    takes: 1,5 h
                    Batch: {maxsize: 25, GroupBy: depot, setupTime: 0,5 h, teardownTime: 2,5 h}
                Policy:
                  Drive: {ResourceFree: yes, min_size: 10}
                """);

        assertThat(typed.diagram()).isEqualTo(read(DEPOT).diagram());
        assertThat(typed.settingsUnder(Json.object())).isEqualTo(read(DEPOT).settingsUnder(Json.object()));
    }

    @Test
    void pastingItOrReorderingItsKeysChangesNothing() {
        String pasted = "```yaml\n" + DEPOT.replace("  ", "\t").replace("name: ", "name:\u00a0") + "```\n";
        String reordered = DEPOT.replace("north: 62.5%, south: 37.5%", "south: 37.5%, north: 62.5%");

        assertThat(read(pasted).diagram()).isEqualTo(read(DEPOT).diagram());
        assertThat(read(reordered).diagram()).isEqualTo(read(DEPOT).diagram());
    }

    @ParameterizedTest
    @ValueSource(strings = {"6 ± 2 min", "6 min +/- 120 s", "6 MIN (±2)", "PT6M+-PT2M", "0.1 h ± 2 minutes"})
    void aDeviationIsLogNormal(String text) {
        assertThat(TimeSpreads.parse(text))
                .isEqualTo(new Distribution.LogNormal(360, 120 * 120, 0, Double.POSITIVE_INFINITY));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 to 1,5 h", "60-90min", "from 1 h to 1 h 30 min", "1h — 1.5h"})
    void aRangeIsUniform(String text) {
        assertThat(TimeSpreads.parse(text)).isEqualTo(new Distribution.Uniform(3600, 5400));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            south: 37.5%    | south: 30%         | 4  | add up to 92.5%
            share: 25%      | share: 25          | 10 | such as 25% or 0.25, but found 25
            backTo: Wrap    | backTo: Warp       | 11 | did you mean 'Wrap'?
            backTo: Wrap    | backTo: Drive      | 11 | the name of an earlier step
            "share: 0.1, "  | ""                 | 11 | cases with depot: north go back again and again and never end
            share: 0.1      | share: 100%        | 11 | never end
            "by: Pickers, takes: 3" | takes: 3   | 10 | the team that does 'Wrap'
            by: Van         | by: Vann           | 13 | did you mean 'Van'?
            takes: 90 min   | takes: 90          | 14 | expected a time such as
            3 to 5 min      | 5 to 3 min         | 10 | expected a time such as
            name: Drive     | name: Drive\\n    wait: 1 h | 12 | one kind of step
            40 per day      | 40                 | 2  | per hour, day or week
            40 per day      | 1,200 per day      | 2  | thousands or decimals
            Mon-Fri 8-18    | Mon-Fry 8-18       | 7  | 'fry' is no day
            depot: north}}  | depot: nort}}      | 11 | did you mean 'north'?
            maxSize: 25     | maxSise: 25        | 15 | did you mean 'maxSize'?
            groupBy: depot  | groupBy: depo      | 15 | did you mean 'depot'?
            Drive: [{       | Driv: [{           | 17 | did you mean 'Drive'?
            name: Depot     | nmae: Depot        | 1  | did you mean 'name'?
            size: 2         | size: 2, Size: 3   | 6  | size once
            size: 2         | size: 999999       | 6  | BATCHFRONT_LIMITS_RESOURCES
            40 per day      | 9999999 per hour   | 2  | BATCHFRONT_LIMITS_CASES
            """)
    void aFaultIsNamedWithItsLine(String right, String wrong, int line, String cause) {
        assertThat(errors(DEPOT.replace(right, wrong.replace("\\n", "\n"))).get(0))
                .startsWith("p.yaml, line " + line + ", ")
                .contains(cause);
    }

    @Test
    void allFaultsComeTogetherInTheOrderOfTheirLines() {
        List<String> errors = errors(DEPOT.replace("Drive: [{", "Driv: [{")
                .replace("by: Van", "by:")
                .replace("37.5", "3")
                .replace("share: 0.1", "share: 1"));

        assertThat(errors)
                .map(error -> error.split(", ", -1)[1])
                .containsExactly("line 4", "line 11", "line 13", "line 17");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {either: [{share: 60%, steps: []}, {share: 30%, steps: []}]}                  | add up to 90%
            {either: [{share: 60%}, {share: 50%}, {steps: []}]}                           | add up to 110%
            {either: [{steps: []}, {share: 30%}]}                                         | only the last branch
            {either: [{when: {kind: a}}, {when: {kind: b}}]}                              | none takes cases with kind: c
            {either: [{share: 50%, steps: [{backTo: A}]}, {steps: [{backTo: A}]}]}        | never end
            {together: [[{backTo: A, share: 10%}], [{wait: 1 h}]]}                        | same branch of together
            {name: a, by: T, takes: 1 h}                                                  | no other step has
            """)
    void aFlowThatCannotRunIsRefused(String step, String cause) {
        assertThat(errors(after(step)))
                .isNotEmpty()
                .allSatisfy(error ->
                        assertThat(error).startsWith("p.yaml, line 5, steps[1]").contains(cause));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{either: [{share: 33%}, {share: 33%}, {share: 33%}]}",
                "{either: [{when: {kind: a}}, {when: {kind: [b, c]}}]}",
                "{either: [{share: 50%, steps: [{backTo: A}]}, {steps: []}]}",
                "{together: [{wait: 1 h}, {steps: [{wait: 2 h}]}, []]}"
            })
    void everyCaseEndsInASoundFlow(String step) {
        SimulationReport report = Processes.simulate(after(step) + "\n  - {name: Last, by: T, takes: 1 min}", 100);

        assertThat(Processes.activity(report, "Last").perCase()).isEqualTo(1);
        assertThat(report.warnings()).isEmpty();
    }

    @Test
    void aTeamThatCannotKeepUpIsNamedUnlessTheSettingsHelpIt() {
        String small = DEPOT.replace("maxSize: 25", "maxSize: 9");

        assertThat(Processes.warnings(DEPOT, "{}")).isEmpty();
        assertThat(Processes.warnings(small, "{}"))
                .singleElement()
                .asString()
                .startsWith("p.yaml, line 7: 'Van' cannot keep up")
                .contains("100 h of work a week, even in full batches", "50 h", "200%");
        assertThat(Processes.warnings(small, "batching: {activities: {drive: {maxSize: 20}}}"))
                .isEmpty();
        assertThat(Processes.warnings(small, "teams: {Van: {size: 3}}")).isEmpty();
        assertThat(Processes.warnings(DEPOT, "demand: 2"))
                .singleElement()
                .asString()
                .contains("'Van'", "144%");
    }

    @Test
    void itsDefaultsAreTheRealisticOnes() {
        PreparedModel free = read(
                "arrivals: 1 per day\nteams: {Van: {hours: Mon-Fri 8-18}}\nsteps: [{name: A, by: Van, takes: 1 h}]");
        PreparedModel paid = read(DEPOT.replace("Van: {", "Van: {costPerDay: 60, "));

        assertThat(Processes.settings(free, "{}").simulation().longRun()).isTrue();
        assertThat(Processes.settings(free, "simulation: {longRun: no}")
                        .simulation()
                        .longRun())
                .isFalse();
        assertThat(Processes.settings(free, "{}").objectives().cost()).isNull();
        assertThat(Processes.settings(free, "teams: {van: {costPerDay: 1}}")
                        .objectives()
                        .cost())
                .isEqualTo(Kpi.COST_PER_CASE);
        assertThat(Optimizations.scenario(paid.loaded(), Processes.settings(paid, "teams: {van: {size: 2}}"))
                        .dayCosts())
                .containsExactly(120.0, 120.0, 120.0, 120.0, 120.0, 0.0, 0.0);
    }

    @Test
    void statedSettingsWinKeyByKey() {
        PreparedModel model = read(DEPOT + "simulation: {cases: 70, seed: 3}");

        Settings settings = Processes.settings(
                model,
                "{simulation: {seed: 4}, batching: {activities: {task_drive: {maxSize: 5, setupTime: null}}}, policy: {}}");
        Optimization joined = Optimizations.resolve(model.loaded(), settings);

        assertThat(settings.simulation())
                .extracting(SimulationSettings::cases, SimulationSettings::seed, SimulationSettings::allocation)
                .containsExactly(70, 4L, Allocation.EARLIEST_START);
        assertThat(joined.scenario().batching().get(2))
                .extracting(BatchOptions::maxSize, BatchOptions::setupTime, BatchOptions::groupBy)
                .containsExactly(5, Duration.ZERO, List.of("depot"));
        assertThat(joined.baseline()).isEqualTo(Policy.none(3));
        assertThat(joined.constraints()).map(Constraints::batchable).containsExactly(false, false, true);
    }

    @Test
    void itIsRecognisedByItsContentAndALogIsNot() {
        String json = JsonDocuments.write(JsonDocuments.read(InputFile.of("p.yaml", DEPOT)));

        for (InputFile file : List.of(
                InputFile.of("p.txt", "# Mine\n" + DEPOT), InputFile.of("p.json", json), InputFile.of("p.yml", json))) {
            PreparedModel model = PreparedModel.read(file, null, LogOptions.DEFAULT);
            assertThat(StoredModel.of(model).load().diagram())
                    .isEqualTo(read(DEPOT).diagram());
        }
        assertThat(errors("name: Mine")).singleElement().asString().contains("a process file has steps");
        assertThat(ProcessFile.isOne(InputFile.of("log.csv", "case,activity,note\n1,Report,\"Bug\nsteps: click\"")))
                .isFalse();
        assertThat(ProcessFile.isOne(InputFile.of("request.json", "{\"model\": {\"process\": " + json + "}}")))
                .isFalse();
    }

    @Test
    void aRequestKeepsTheFilesSettingsInlineAndByRef() {
        JsonNode process = JsonDocuments.read(InputFile.of("p.yaml", DEPOT + "simulation: {cases: 70, seed: 3}"));
        StoredModel stored = StoredModel.of(PreparedModel.of(new ModelSource.InlineProcess(process), Settings.DEFAULT));

        for (ModelSource source : List.of(new ModelSource.InlineProcess(process), new ModelSource.Ref(stored.ref()))) {
            ObjectNode sent = Json.object().put("id", "a").set("model", source.toJson());
            sent.putObject("simulation").put("seed", 4);
            OptimizationRequest copy =
                    OptimizationRequest.read(OptimizationRequest.read(sent).toJson());

            assertThat(Schemas.faults("schemas/request.json", sent)).isEmpty();
            assertThat(copy.completedBy(stored.load()).settings())
                    .isEqualTo(Processes.settings(read(DEPOT), "simulation: {cases: 70, seed: 4}"));
        }
    }

    @Test
    void theSchemaHasTheKeysThatTheReaderKnows() {
        JsonNode schema = Schemas.read("schemas/process.json");

        assertThat(schema.get("properties").fieldNames()).toIterable().containsExactlyElementsOf(ProcessFile.KEYS);
        assertThat(errors(after("{wait: 1 h, zzz: 1}")).get(0))
                .contains("keys "
                        + schema.at("/$defs/step/properties")
                                .propertyStream()
                                .map(Map.Entry::getKey)
                                .collect(Collectors.joining(", "))
                        + ", but");
        assertThat(Schemas.faults(
                        "schemas/process.json",
                        JsonDocuments.read(InputFile.of("p.yaml", DEPOT.replace("by: Van", "bye: Van")))))
                .isNotEmpty();
    }

    @Test
    void whatAFewLinesExpandToIsBounded() {
        String values = IntStream.range(0, 100).mapToObj(Integer::toString).collect(Collectors.joining(", ", "[", "]"));

        assertThat(errors(
                        "arrivals: 1 per day\nattributes: {a: %1$s, b: %1$s, c: %1$s}\nsteps: [{name: A, by: T, takes: 1 h, when: {a: 1, b: 1, c: 1}}]"
                                .formatted(values)))
                .singleElement()
                .asString()
                .contains("line 3", "BATCHFRONT_LIMITS_ELEMENTS");
        assertThat(
                        errors(
                                "arrivals: 1 per day\nteams: {T: 90000}\nsteps: [{name: A, by: T, takes: 1 h}, {name: B, by: T, takes: 1 h}]"))
                .singleElement()
                .asString()
                .contains("BATCHFRONT_LIMITS_ELEMENTS");
        assertThat(errors("arrivals: 1 per day\nsteps:\n" + "- {wait: 1 h}\n".repeat(10_001)))
                .singleElement()
                .asString()
                .contains("BATCHFRONT_LIMITS_NODES");
    }

    /** Whatever is typed, the answer is a model or an error. */
    @Test
    void damageNeverCrashesTheReader() {
        List<String> words = List.of(BundledExample.starterProcess()
                .replaceAll("#.*", "")
                .split("(?<=[\\s,:{}\\[\\]])|(?=[,:{}\\[\\]])", -1));
        List<String> slips = List.of(
                "",
                "0",
                "100%",
                "[]",
                "{}",
                "null",
                "no",
                "-1",
                "[1]",
                "{a: 1}",
                "Coat",
                "wait",
                "together",
                "either",
                "steps",
                "''");
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 1000; round++) {
            List<String> damaged = new ArrayList<>(words);
            int at = random.ints(0, words.size())
                    .filter(index -> words.get(index).matches("\\w.*"))
                    .findFirst()
                    .orElseThrow();
            damaged.set(at, slips.get(random.nextInt(slips.size())));
            try {
                Processes.warnings(String.join("", damaged), "{}");
            } catch (InputException e) {
                assertThat(e.errors())
                        .allSatisfy(error -> assertThat(error.place()).startsWith("p.yaml, line "));
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 999);
    }

    private static String after(String step) {
        return "arrivals: 1 per day\nattributes: {kind: [a, b, c]}\nsteps:\n  - {name: A, by: T, takes: 1 min}\n  - "
                + step;
    }
}
