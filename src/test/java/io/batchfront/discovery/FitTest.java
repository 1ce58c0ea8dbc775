package io.batchfront.discovery;

import static io.batchfront.testing.Processes.exponential;
import static io.batchfront.testing.Processes.fixed;
import static io.batchfront.testing.Processes.weekdays;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.batchfront.cli.Run;
import io.batchfront.format.InputFile;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.ModelReader;
import io.batchfront.format.json.AllocationJson;
import io.batchfront.format.log.DiscoveredFiles;
import io.batchfront.model.Assumption;
import io.batchfront.model.Warning;
import io.batchfront.policy.Policy;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Allocation;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import io.batchfront.testing.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A model says how well it fits, with which allocation, and is not overloaded where its log is not. */
class FitTest {
    @TempDir
    Path folder;

    private Path poorlyFittingLog() throws IOException {
        return Files.writeString(folder.resolve("log.csv"), Logs.poorlyFitting());
    }

    @ParameterizedTest
    @ValueSource(strings = {"discover", "simulate", "optimize", "compare"})
    void everyCommandCarriesTheFitAndWarnsOfAPoorOneFirst(String command) throws IOException {
        List<Object> options = switch (command) {
            case "discover" -> List.of("--out", folder);
            case "compare" -> List.of("--cases", 50, "--budget", 10, "--strategies", "auto", "--seeds", 1);
            case "optimize" -> List.of("--cases", 50, "--budget", 10);
            default -> List.of();
        };
        Run run = Run.of(command, poorlyFittingLog(), options, "--json").succeeded();

        assertThat(run.json().at("/fit/caseSpan/mean/log").asDouble()).isEqualTo(7266);
        assertThat(run.json().at("/fit/caseSpan/mean/model").asDouble()).isEqualTo(1200);
        assertThat(run.json().at("/fit/stepTime/Ask/log").asDouble()).isCloseTo(7266 - 600, within(1e-6));
        assertThat(run.json().at("/fit/stepTime/Ask/model").asDouble()).isCloseTo(600, within(1e-6));
        String first = command.equals("compare")
                ? run.err().replaceAll("\\s+", " ").split("(?i)warning", -1)[1]
                : run.json().at("/warnings/0").asText();
        assertThat(first)
                .contains("fits its log poorly", "is 20 min", "is 2 h 1 min", "The likeliest cause is that", "'Ask'");
    }

    private static DiscoveredFiles shifts(Allocation allocation) {
        Scenario scenario = Processes.process()
                .arrivals(exponential(1800), weekdays(6, 21))
                .resource("Early", weekdays(6, 14))
                .resource("Late", weekdays(14, 22))
                .task("Log", fixed(1))
                .task("Mount", fixed(300), "Early", "Late")
                .path("start", "Log", "Mount", "end")
                .scenario(800, 1);
        return Logs.discover(Logs.withoutEnablement(
                Logs.simulated(scenario.withSettings(scenario.settings().withAllocation(allocation)), Policy.none(2))));
    }

    @ParameterizedTest
    @EnumSource
    void theLogsAllocationHoldsUnlessTheSettingsStateOne(Allocation allocation) {
        LoadedModel loaded = shifts(allocation).load();
        Allocation other = Allocation.values()[1 - allocation.ordinal()];
        Settings stated = Settings.read(
                InputFile.of("settings.yaml", "simulation: {allocation: " + AllocationJson.key(other) + "}"));

        assertThat(Optimizations.scenario(loaded, Settings.read(Settings.DEFAULT.toJson()))
                        .settings()
                        .allocation())
                .isEqualTo(allocation);
        assertThat(Optimizations.warnings(loaded, Settings.DEFAULT)).isEmpty();
        assertThat(Optimizations.scenario(loaded, Settings.read(stated.toJson()))
                        .settings()
                        .allocation())
                .isEqualTo(other);
        assertThat(Warning.texts(Optimizations.warnings(loaded, stated)))
                .singleElement()
                .asString()
                .contains("simulation.allocation");
    }

    /** Two parts in the oven at once are too rare for a second copy, and without them it cannot keep up. */
    @Test
    void aModelIsNotOverloadedWhereItsLogIsNot() {
        Logs logs = new Logs();
        for (int id = 0; id < 300; id++) {
            long start = 60L * id;
            logs.row(id, "Dry", "Oven", start, start + (id % 100 == 0 ? 500 : 59));
        }
        LoadedModel loaded = Logs.discover(logs.csv()).load();
        Simulator simulator = Simulator.compile(Optimizations.scenario(loaded, Settings.DEFAULT));

        assertThat(simulator
                        .evaluate(new Trial(loaded.baseline(), 0, 3, Trial.Detail.WARNINGS, true))
                        .overload())
                .isEmpty();
        assertThat(loaded.assumptions()).extracting(Assumption::setting).contains("teams.Dry staff.size");
    }

    @Test
    void faultsInOurOwnSectionsAreNamed() {
        DiscoveredFiles files = shifts(Allocation.EARLIEST_START);
        String edited = files.parameters()
                .replace(
                        "\"earliestStart\"",
                        "\"soonest\", \"batching\": [{\"task_id\": \"task_2\", \"rule\": [{\"minSise\": 2}]}]");

        assertThatThrownBy(() -> ModelReader.read(
                        InputFile.of("model.bpmn", files.bpmn()), InputFile.of("parameters.json", edited)))
                .hasMessageContainingAll("allocation", "'soonest'", "batching[0].rule[0].minSise", "minSize");
    }
}
