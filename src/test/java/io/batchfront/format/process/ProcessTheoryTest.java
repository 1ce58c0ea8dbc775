package io.batchfront.format.process;

import static io.batchfront.format.process.Processes.activity;
import static io.batchfront.format.process.Processes.simulate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.batchfront.api.PreparedModel;
import io.batchfront.model.calendar.Week;
import io.batchfront.policy.Policy;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.SimulationReport;
import io.batchfront.simulation.Simulator;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Process files against what queueing theory and probability say of them. */
class ProcessTheoryTest {
    private static final double MINUTE = 60;

    @ParameterizedTest
    @CsvSource({"1, 3", "3, 12"})
    void waitsAreThoseOfErlangsFormula(int servers, int perHour) {
        SimulationReport report = simulate("""
                arrivals: {rate: %d per hour}
                teams: {Clerks: {size: %d}}
                steps: [{name: Serve, by: Clerks, takes: exponential 10 min}]""".formatted(perHour, servers), 60_000);

        double offered = perHour / 6.0;
        double blocking = 1;
        for (int n = 1; n <= servers; n++) {
            blocking = offered * blocking / (n + offered * blocking);
        }
        double waits = blocking / (1 - offered / servers * (1 - blocking));
        assertThat(activity(report, "Serve").waitingTime())
                .isCloseTo(waits * 10 * MINUTE / (servers - offered), withinPercentage(3));
    }

    /** The first row is M/D/1. The variance is in square minutes. */
    @ParameterizedTest
    @CsvSource({"10 min, 0", "4 to 16 min, 12", "10 min ± 5 min, 25"})
    void waitsAreThoseOfPollaczekAndKhinchine(String takes, double variance) {
        SimulationReport report = simulate("""
                arrivals: {rate: 72 per day}
                teams: {Clerk: {}}
                steps: [{name: Serve, by: Clerk, takes: %s}]""".formatted(takes), 40_000);

        double perMinute = 0.05;
        assertThat(activity(report, "Serve").duration()).isCloseTo(10 * MINUTE, withinPercentage(0.5));
        assertThat(activity(report, "Serve").waitingTime())
                .isCloseTo(MINUTE * perMinute * (100 + variance) / (2 * 0.5), withinPercentage(3));
    }

    @Test
    void aCaseWaitsForHalfTheOthersInItsBatch() {
        SimulationReport report = simulate("""
                arrivals: {rate: 6 per hour}
                teams: {Oven: {size: 5}}
                steps: [{name: Bake, by: Oven, takes: 5 min, batch: {}}]
                policy: {Bake: [{minSize: 8}]}""", 16_000);

        assertThat(activity(report, "Bake").waitingTime()).isCloseTo((8 - 1) / 2.0 * 10 * MINUTE, withinPercentage(2));
    }

    @Test
    void casesVisitStepsAsOftenAsSharesAndReworkSay() {
        String process = """
                arrivals: {rate: 1 per hour}
                attributes: {size: {small: 50%, medium: 30%, large: 20%}, fragile: {yes: 40%, no: 60%}}
                teams: {Staff: {size: 20}}
                steps:
                  - {name: Make, by: Staff, takes: 1 min}
                  - {name: Check, by: Staff, takes: 1 min}
                  - {backTo: Make, share: 20%}
                  - {name: Pad, by: Staff, takes: 1 min, when: {size: [medium, large], fragile: yes}}
                  - either:
                      - when: {size: large}
                        steps:
                          - {name: Crate, by: Staff, takes: 1 min}
                          - {name: Never, by: Staff, takes: 1 min, when: {size: small}}
                      - {share: 25%, steps: [{name: Box, by: Staff, takes: 1 min}]}
                      - steps: [{name: Bag, by: Staff, takes: 1 min, share: 50%}]
                  - name: Papers
                    together:
                      - [{name: Label, by: Staff, takes: 1 min}, {backTo: Label, share: 10%}]
                      - [{name: Bill, by: Staff, takes: 1 min}]
                  - {backTo: Papers, when: {fragile: yes}, share: 50%}
                """;
        Map<String, Double> expected = Map.of(
                "Make", 1.25, "Check", 1.25, "Pad", 0.2, "Crate", 0.2, "Never", 0.0, "Box", 0.2, "Bag", 0.3, "Label",
                1.4 / 0.9, "Bill", 1.4);

        SimulationReport report = simulate(process, 10_000);
        Map<String, Double> computed =
                Processes.read(process).process().description().visits();

        expected.forEach((name, visits) -> {
            assertThat(activity(report, name).perCase()).as(name).isCloseTo(visits, within(0.025 * visits));
            assertThat(computed.get(activity(report, name).activity().id()))
                    .as(name)
                    .isCloseTo(visits, within(1e-6));
        });
    }

    @Test
    void parallelBranchesTakeAsLongAsTheLongest() {
        SimulationReport report = simulate("""
                arrivals: {rate: 1 per day}
                teams: {Staff: {size: 20}}
                steps:
                  - together:
                      - [{name: Short, by: Staff, takes: 10 min}]
                      - [{wait: 1 h}, {name: Long, by: Staff, takes: 5 min}]
                  - {name: Last, by: Staff, takes: 1 min}""", 50);

        assertThat(report.kpis().get(Kpi.CASE_CYCLE_TIME).mean()).isEqualTo(66 * MINUTE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rate: 40 per day, hours: Mon-Fri 8-17                       | 200
            rate: 4/h, hours: Mon-Fri 8-12, 13-17                       | 160
            rate: 40 parcels a day, hours: Sun-Thu 22-6                 | 200
            rate: 2,5 per hour, hours: Mon-Fri                          | 300
            rate: 30 per day                                            | 210
            rate: 300 Per Week, hours: Sat 8-12, groupSize: 4 to 10     | 300
            """)
    void theRateCountsCasesInTheHoursAndDaysInWhichTheyArrive(String arrivals, double perWeek) {
        PreparedModel model = Processes.read("arrivals: {%s}\nsteps: [{name: A, by: T, takes: 0}]".formatted(arrivals));
        Settings settings = Processes.settings(model, "simulation: {cases: 40000, longRun: false}");
        SortedSet<OffsetDateTime> times = new TreeSet<>();
        AtomicInteger cases = new AtomicInteger();

        Simulator.compile(Optimizations.scenario(model.loaded(), settings)).log(Policy.none(1), 0, instance -> {
            times.add(instance.enabled());
            cases.incrementAndGet();
        });

        double weeks = (double) Duration.between(times.first(), times.last()).toMillis() / Week.LENGTH;
        assertThat(cases.get() / weeks).isCloseTo(perWeek, withinPercentage(4));
    }
}
