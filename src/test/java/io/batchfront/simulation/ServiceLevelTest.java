package io.batchfront.simulation;

import static io.batchfront.testing.Processes.exponential;
import static io.batchfront.testing.Processes.fixed;
import static io.batchfront.testing.Processes.process;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.batchfront.model.Distribution;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ServiceLevelTest {
    private static final List<Kpi> PERCENTILES =
            Kpi.ALL.stream().filter(Kpi::isPercentile).toList();

    private static SimulationReport queue(Distribution service, int... withinSeconds) {
        Scenario scenario = process()
                .arrivals(exponential(100))
                .task("Serve", service)
                .path("start", "Serve", "end")
                .scenario(50_000, 10);
        return Logs.report(
                scenario.withSettings(scenario.settings().withLongRun(true))
                        .withRequirements(Arrays.stream(withinSeconds)
                                .mapToObj(seconds -> new Requirement(Duration.ofSeconds(seconds), 0.9, null))
                                .toList()),
                Logs.none(scenario));
    }

    /** Erlang's distribution of the wait in M/D/1, with the service time added. */
    private static double shareWithinForFixedService(double seconds, double service) {
        double share = 0;
        double factorial = 1;
        for (int k = 0; k * service <= seconds - service; factorial *= ++k) {
            double x = (k * service - (seconds - service)) / 100;
            share += Math.pow(x, k) / factorial * Math.exp(-x);
        }
        return (1 - service / 100) * share;
    }

    @Test
    void cycleTimesOfMM1AreExponential() {
        double mean = 70 / (1 - 0.7);

        SimulationReport report = queue(exponential(70), 300, 600);

        assertThat(PERCENTILES)
                .hasSize(4)
                .allSatisfy(kpi -> assertThat(report.kpis().get(kpi).mean())
                        .isCloseTo(-mean * Math.log(1 - kpi.percentile() / 100.0), withinPercentage(3)));
        assertThat(report.requirements().get(0).share()).isCloseTo(1 - Math.exp(-300 / mean), within(0.006));
        assertThat(report.requirements().get(1).share()).isCloseTo(1 - Math.exp(-600 / mean), within(0.006));
        assertThat(report.requirements()).extracting(Attainment::met).containsExactly(false, true);
    }

    @Test
    void cycleTimesOfMD1FollowErlang() {
        SimulationReport report = queue(fixed(70), 70, 200, 400);

        assertThat(report.requirements().get(0).share()).isCloseTo(0.3, within(0.004));
        assertThat(report.requirements().get(1).share()).isCloseTo(shareWithinForFixedService(200, 70), within(0.005));
        assertThat(report.requirements().get(2).share()).isCloseTo(shareWithinForFixedService(400, 70), within(0.003));
        assertThat(PERCENTILES)
                .allSatisfy(kpi -> assertThat(shareWithinForFixedService(
                                report.kpis().get(kpi).mean(), 70))
                        .isCloseTo(kpi.percentile() / 100.0, within(0.006)));
    }

    @Test
    void aPercentileIsTheRankedCycleTimeToWithinOnePercent() {
        for (int cases : new int[] {1, 2, 19, 20, 21, 100, 997}) {
            Scenario scenario = process()
                    .arrivals(exponential(100))
                    .task("Serve", exponential(80))
                    .path("start", "Serve", "end")
                    .scenario(cases, 1);
            List<Double> times = new ArrayList<>();
            Simulator.compile(scenario)
                    .log(
                            Logs.none(scenario),
                            0,
                            row -> times.add(
                                    Duration.between(row.enabled(), row.ended()).toMillis() / 1000.0));
            Collections.sort(times);

            SimulationReport report = Logs.report(scenario, Logs.none(scenario));

            assertThat(PERCENTILES)
                    .allSatisfy(kpi -> assertThat(report.kpis().get(kpi).mean())
                            .isCloseTo(
                                    times.get((int) Math.ceil(kpi.percentile() * cases / 100.0) - 1),
                                    withinPercentage(1)));
        }
    }

    @Test
    void aRequirementIsMetOnlyByTheLowerEndOfItsInterval() {
        List<Kpis> replications = Stream.of(0.90, 0.92, Double.NaN, 0.94)
                .map(share -> Kpis.of(kpi -> 0, 0, 0).withSharesInTime(List.of(share, share)))
                .toList();
        List<Requirement> asked = List.of(
                new Requirement(Duration.ofHours(1), 0.9, null), new Requirement(Duration.ofHours(1), 0.87, null));

        List<Attainment> attained = Attainment.of(asked, new Evaluation(replications, List.of(), List.of()));

        assertThat(attained.get(0).share()).isCloseTo(0.92, within(1e-12));
        assertThat(attained.get(0).ci95()).isCloseTo(0.0497, within(1e-4));
        assertThat(attained).extracting(Attainment::met).containsExactly(false, true);
    }
}
