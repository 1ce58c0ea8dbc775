package io.batchfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiscoverCommandTest {
    @TempDir
    Path folder;

    private Path log() {
        return Samples.write(
                folder.resolve("orders.csv"),
                IntStream.range(0, 20)
                        .mapToObj(id ->
                                "%1$d;Pack;Ann;05.01.2024 %1$d:00;05.01.2024 %1$d:10\n%1$d;Ship;Bob;05.01.2024 %1$d:40;05.01.2024 %1$d:45\n"
                                        .formatted(id))
                        .collect(Collectors.joining("", "Order;Activity;Resource;Start;End\n", "")));
    }

    private Run discover(Object... more) {
        return Run.of("discover", log(), "--out", folder.resolve("out"), "--case-column", "Order", List.of(more));
    }

    @Test
    void writesTheModelAndSaysHowFarToTrustIt() {
        assertThat(discover("--date-order", "dayFirst").succeeded().out())
                .contains(
                        "20 cases",
                        "2 tasks",
                        "1 timer",
                        "Instances per case",
                        "50% of cases within",
                        "45 min",
                        "Earth mover's distance");
        JsonNode fromFiles = Run.of(
                        "simulate", folder.resolve("out/model.bpmn"), folder.resolve("out/parameters.json"), "--json")
                .succeeded()
                .json();
        JsonNode fromLog = Run.of("simulate", log(), "--case-column", "Order", "--date-order", "dmy", "--json")
                .succeeded()
                .json();
        assertThat(fromLog).isEqualTo(fromFiles);
        assertThat(fromLog.at("/kpis/caseSpan/mean").asDouble()).isEqualTo(2700);
    }

    @Test
    void takesItsOptionsFromTheSettingsAndAnswersInJson() {
        Path settings = Samples.write(folder.resolve("settings.yaml"), "discovery:\n  dateOrder: dayFirst\n");
        JsonNode result = discover("--settings", settings, "--json").succeeded().json();
        assertThat(result.at("/caseSpan/p50/log").asDouble()).isEqualTo(2700);
        assertThat(result.at("/instancesPerCase/Ship/model").asDouble()).isEqualTo(1);
        assertThat(result.get("pairDistance").asDouble()).isZero();
    }

    @Test
    void refusesAmbiguousDatesAndWritesNothing() {
        assertThat(discover().refusal()).contains("orders.csv, line 2", "--date-order");
        assertThat(folder.resolve("out/model.bpmn")).doesNotExist();
    }

    @Test
    void keepsAnEditedFile() {
        discover("--date-order", "dayFirst").succeeded();
        Samples.write(folder.resolve("out/parameters.json"), "edited");
        assertThat(discover("--date-order", "dayFirst").succeeded().err()).contains("parameters.json.bak");
        assertThat(folder.resolve("out/parameters.json.bak")).hasContent("edited");
        assertThat(folder.resolve("out/model.bpmn.bak")).doesNotExist();
    }
}
