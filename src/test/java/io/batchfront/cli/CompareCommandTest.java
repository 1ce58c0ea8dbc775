package io.batchfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.search.compare.Contender;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {

    private static Run compare(Object... options) {
        return Run.of(
                "compare", Samples.ONE_TASK, "--cases", 30, "--replications", 1, "--budget", 20, List.of(options));
    }

    @Test
    void ranksAllStrategiesOverThreeSeeds() {
        String table = compare().succeeded().out();

        assertThat(table)
                .contains("means over seeds 1, 2, 3", "Hausdorff", "auto", "reinforcementLearning-unguided", "nsga2");
        assertThat(table.lines().filter(line -> line.matches("\\S+ +20 .*"))).hasSameSizeAs(Contender.all(20));
    }

    @Test
    void runsEveryStrategyWithEveryBudgetAndSeed(@TempDir Path folder) {
        Path file = folder.resolve("runs.csv");

        JsonNode json = compare(
                        "--strategies",
                        "auto,hillClimbing-unguided",
                        "--budgets",
                        "1,30",
                        "--seeds",
                        "7,9",
                        "--json",
                        "--out",
                        file)
                .succeeded()
                .json();

        assertThat(json.get("strategies")).hasSize(4);
        List<Map<String, String>> rows = Samples.csv(file);
        assertThat(rows).hasSize(8);
        assertThat(rows.get(1))
                .containsEntry("strategy", "hillClimbing")
                .containsEntry("guided", "false")
                .containsEntry("evaluated", "1")
                .containsEntry("cycleTimeGain", "0");
        JsonNode run = json.at("/seeds/1/runs/2");
        assertThat(Double.parseDouble(rows.get(6).get("hypervolume")))
                .isEqualTo(run.get("hypervolume").asDouble());
        assertThat(run.get("hypervolume").asDouble())
                .isGreaterThan(json.at("/seeds/1/runs/0/hypervolume").asDouble());
    }

    @Test
    void aLoneStrategyIsItsOwnReference() {
        assertThat(compare("--strategy", "sizeSweep", "--seeds", 1, "--csv")
                        .succeeded()
                        .out()
                        .lines()
                        .toList())
                .hasSize(2)
                .last()
                .asString()
                .matches("sizeSweep,true,20,1,\\d+,\\d+,1,0,1,1,.*");
    }

    @Test
    void refusesBadOptions() {
        assertThat(compare("--strategies", "hillClimbin").refusal()).contains("did you mean 'hillClimbing'");
        assertThat(compare("--budgets", "10,0").refusal()).contains("--budgets");
        assertThat(compare("--budgets", Integer.MAX_VALUE).refusal()).contains("--budgets");
        assertThat(compare("--csv", "--json").refusal()).contains("either --csv or --json");
        assertThat(compare("--out", "runs.pdf").refusal()).contains(".csv, .json or .txt");
    }
}
