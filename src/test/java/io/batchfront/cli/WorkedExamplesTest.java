package io.batchfront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.JsonDocuments;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One deterministic model for each rule of batching, with the log and the KPIs that follow from it. */
class WorkedExamplesTest {
    /** The expected KPIs are rounded to six decimals. */
    private static final double ROUNDING = 0.5e-6;

    static List<String> examples() throws IOException {
        try (Stream<Path> folders = Files.list(Samples.WORKED)) {
            List<String> names = folders.map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
            assertThat(names).hasSize(11);
            return names;
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void matchesExactly(String name, @TempDir Path temp) {
        Path example = Samples.WORKED.resolve(name);
        Path log = temp.resolve("log.csv");

        JsonNode kpis = Run.of(
                        "simulate",
                        example.resolve("model.bpmn"),
                        example.resolve("parameters.json"),
                        "--settings",
                        example.resolve("settings.json"),
                        "--log",
                        log,
                        "--json")
                .succeeded()
                .json()
                .get("kpis");

        assertThat(rows(log)).containsExactlyInAnyOrderElementsOf(rows(example.resolve("expected-log.csv")));
        JsonNode expected = JsonDocuments.read(InputFile.read(example.resolve("expected-kpis.json")));
        assertThat(expected.properties())
                .isNotEmpty()
                .allSatisfy(kpi -> assertThat(kpis.get(kpi.getKey()).get("mean").doubleValue())
                        .as(kpi.getKey())
                        .isCloseTo(kpi.getValue().doubleValue(), within(ROUNDING)));
    }

    private static List<List<String>> rows(Path log) {
        return Samples.csv(log).stream()
                .map(row -> Stream.of("case_id", "activity", "enable_time", "start_time", "end_time")
                        .map(row::get)
                        .toList())
                .toList();
    }
}
