package io.batchfront.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.benchmark.DiscoveryAccuracyBenchmark;
import io.batchfront.cli.Run;
import io.batchfront.discovery.fit.Fit;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.format.InputFile;
import io.batchfront.format.log.DiscoveredFiles;
import io.batchfront.format.log.LogModels;
import io.batchfront.format.log.LogOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Execution;
import io.batchfront.policy.Rule;
import io.batchfront.testing.Corpus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealLogsIT {
    @ParameterizedTest
    @ValueSource(strings = {"academic", "bpic2012"})
    void bothDistancesToTheLaterHalfAreSmallerThanSimods(String name) {
        EventLog later = DiscoveryAccuracyBenchmark.log(name + "-test");
        Fit ours = DiscoveryAccuracyBenchmark.measure(DiscoveryAccuracyBenchmark.ours(name), later);
        Fit simod = DiscoveryAccuracyBenchmark.measure(DiscoveryAccuracyBenchmark.simod(name), later);
        assertThat(ours.pairDistance()).isLessThan(simod.pairDistance());
        assertThat(ours.spanDistance()).isLessThan(simod.spanDistance());
    }

    @Test
    void theLoanLogIsBatchedInThrees() {
        DiscoveredFiles files =
                LogModels.discover(InputFile.read(Corpus.path("logs/loan-with-batches.csv.gz")), LogOptions.DEFAULT);
        assertThat(files.discovered().batched()).singleElement().satisfies(observed -> {
            assertThat(files.log().activities().get(observed.activity())).isEqualTo("Prepare acceptance pack");
            assertThat(observed.options().execution()).isEqualTo(Execution.SEQUENTIAL);
            assertThat(observed.rule()).isEqualTo(Rule.of(ConditionGroup.ALWAYS.withMinSize(3)));
        });
    }

    @Test
    void theProductionLogGivesAFrontAroundItsRealCycleTime() {
        JsonNode update = Run.of(
                        "optimize",
                        Corpus.path("logs/production.csv.gz"),
                        "--budget",
                        200,
                        "--cases",
                        225,
                        "--replications",
                        2,
                        "--json")
                .succeeded()
                .json();
        assertThat(update.at("/baseline/time").asDouble()).isCloseTo(20.6 * 86_400, withinPercentage(25));
        assertThat(update.get("front").size()).isGreaterThanOrEqualTo(5);
        assertThat(update.get("warnings").toString()).contains("artificial start and end events 'End', 'Start'");
    }
}
