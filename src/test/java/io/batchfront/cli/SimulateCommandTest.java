package io.batchfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.simulation.Kpi;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
    @TempDir
    Path temp;

    @Test
    void printsKpisActivitiesAndPools() {
        Path example = Samples.WORKED.resolve("capacity");

        String out = Run.of(
                        "simulate",
                        example.resolve("model.bpmn"),
                        example.resolve("parameters.json"),
                        "--settings",
                        example.resolve("settings.json"),
                        "--replications",
                        2)
                .succeeded()
                .out();

        assertThat(out.replaceAll(" +", " "))
                .contains(
                        "Test: start when the oldest has waited 2 h",
                        "Cycle time per case 1 h 51 min ± 0 s",
                        "Test 1.000 1 h 15 min 6 min 30 min 3.33 15.00",
                        "Utilisation");
    }

    @Test
    void jsonHasEveryKpiAndNoIntervalForOneReplication() {
        JsonNode kpis = Run.of("simulate", Samples.ONE_TASK, "--cases", 3, "--replications", 1, "--json")
                .succeeded()
                .json()
                .get("kpis");

        assertThat(Kpi.values())
                .allSatisfy(kpi ->
                        assertThat(kpis.get(kpi.key()).get("ci95").isNull()).isTrue());
    }

    @Test
    void neitherTheOrderOfTheFilesNorTheThreadsMatter() {
        List<Object> laboratory = new ArrayList<>(Samples.LABORATORY);
        String straight = Run.of("simulate", laboratory, "--cases", 100, "--threads", 1, "--json")
                .succeeded()
                .out();
        Collections.swap(laboratory, 0, 1);

        assertThat(Run.of("simulate", laboratory, "--cases", 100, "--threads", 3, "--json")
                        .out())
                .isEqualTo(straight);
        assertThat(Run.of("simulate", laboratory, "--cases", 100, "--seed", 2, "--json")
                        .succeeded()
                        .out())
                .isNotEqualTo(straight);
    }

    @Test
    void theTwoFilesMayStandApart() {
        Run.of("simulate", Samples.BPMN, "--cases", 3, Samples.PARAMETERS).succeeded();
    }

    @Test
    void warningsGoToStandardErrorAndIntoTheJson() {
        Path settings = Samples.write(temp.resolve("s.yaml"), "policy: {Test: [{minSize: 50}]}");

        Run run = Run.of("simulate", Samples.ONE_TASK, "--settings", settings, "--cases", 10, "--json")
                .succeeded();

        assertThat(run.json().get("warnings"))
                .isNotEmpty()
                .allSatisfy(warning -> assertThat(run.err()).containsOnlyOnce("warning: " + warning.asText()));
    }

    @Test
    void anUnknownActivityIsAFaultOfTheSettingsFile() {
        Path settings = Samples.write(temp.resolve("s.yaml"), "policy: {Tets: [{minSize: 5}]}");

        assertThat(Run.of("simulate", Samples.ONE_TASK, "--settings", settings).refusal())
                .contains("s.yaml", "Tets", "Test");
    }

    @Test
    void aLabelCannotCommandTheTerminal() {
        Path diagram = Samples.changed(Samples.BPMN, temp, "name=\"Test\"", "name=\"a&#x9b;2J&#x202e;b\"");

        assertThat(Run.of("simulate", diagram, Samples.PARAMETERS, "--cases", 3)
                        .succeeded()
                        .out())
                .contains("a\\u009b2J\\u202eb");
        Run json = Run.of("simulate", diagram, Samples.PARAMETERS, "--cases", 3, "--json");
        assertThat(json.out()).doesNotContain("\u009b");
        assertThat(json.json().get("activities").has("a\u009b2J\u202eb")).isTrue();
    }

    @Test
    void theLogNeverReplacesAnInput() {
        Path parameters = Samples.changed(Samples.PARAMETERS, temp, "1800", "60");
        String before = Samples.read(parameters);

        assertThat(Run.of("simulate", Samples.BPMN, parameters, "--log", parameters)
                        .refusal())
                .contains("would overwrite");
        assertThat(parameters).hasContent(before);
    }
}
