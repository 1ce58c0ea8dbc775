package io.batchfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
    @TempDir
    Path temp;

    @Test
    void itsFilesSimulateAsTheyAre() {
        var files = Run.of("init", Samples.BPMN, "--out", temp.resolve("new folder"), "--json")
                .succeeded()
                .json();

        Run simulated = Run.of(
                "simulate",
                Samples.BPMN,
                files.get("parameters").asText(),
                "--settings",
                files.get("settings").asText(),
                "--cases",
                20,
                "--json");

        assertThat(simulated.succeeded().json().at("/activities/Test/perCase").doubleValue())
                .isEqualTo(1);
    }

    @Test
    void editsSurviveUnlessForced() {
        Run.of("init", Samples.BPMN, "--out", temp).succeeded();
        Run.of("init", Samples.BPMN, "--out", temp).succeeded();
        Path settings = Samples.write(temp.resolve("settings.json"), "{}");

        assertThat(Run.of("init", Samples.BPMN, "--out", temp).refusal()).contains("settings.json", "--force");
        assertThat(settings).hasContent("{}");
        Run.of("init", Samples.BPMN, "--out", temp, "--force").succeeded();
        assertThat(Samples.read(settings)).contains("batching");
    }
}
