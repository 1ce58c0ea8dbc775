package io.batchfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.api.Schemas;
import io.batchfront.format.BundledExample;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.JsonDocuments;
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
    void withoutADiagramItWritesAProcessFileThatRuns() {
        String process = Run.of("init", "--out", temp, "--json")
                .succeeded()
                .json()
                .get("process")
                .asText();

        Run optimized = Run.of("optimize", process, "--budget", 20, "--cases", 200, "--json")
                .succeeded();

        assertThat(optimized.json().get("front")).hasSizeGreaterThan(1);
        assertThat(Schemas.faults("schemas/process.json", JsonDocuments.read(InputFile.read(Path.of(process)))))
                .isEmpty();
    }

    @Test
    void aConvertedProcessFileGivesTheSameFigures() {
        Path process = Samples.write(temp.resolve("process.yaml"), BundledExample.starterProcess());
        Path settings = Samples.write(temp.resolve("mine.yaml"), "simulation: {cases: 200}");

        JsonNode files = Run.of("convert", process, "--settings", settings, "--out", temp, "--json")
                .succeeded()
                .json();

        assertThat(Run.of(
                                "simulate",
                                files.get("bpmn").asText(),
                                files.get("parameters").asText(),
                                "--settings",
                                files.get("settings").asText(),
                                "--json")
                        .succeeded()
                        .json())
                .isEqualTo(Run.of("simulate", process, "--settings", settings, "--json")
                        .succeeded()
                        .json());
        assertThat(Samples.read(temp.resolve("model.bpmn"))).contains("BPMNShape", "name=\"My workshop\"");
        assertThat(Run.of("convert", Samples.BPMN).refusal()).contains("expected a process file");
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
