package io.batchfront.simulation;

import static io.batchfront.testing.Processes.process;
import static io.batchfront.testing.Processes.weekdays;
import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.model.Distribution;
import io.batchfront.model.calendar.FuzzyCalendar;
import io.batchfront.model.calendar.Week;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Policy;
import io.batchfront.simulation.random.RandomKey;
import io.batchfront.testing.Processes;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Coordinators trust that one {@link Simulator#VERSION} means one result, on every machine and Java version. */
class VersionTest {
    private static final Map<Integer, Long> FINGERPRINTS = Map.of(2, 665612215240177572L);

    @Test
    void resultsChangeOnlyWithTheVersion() {
        Scenario continuous = process()
                .arrivals(new Distribution.Gamma(900, 2e6, 0, 20_000), weekdays(8, 18))
                .resource("day", weekdays(9, 17))
                .resource("sometimes", new FuzzyCalendar(Week.HOUR, Collections.nCopies(Week.SLOTS, 0.4)))
                .task("A", new Distribution.LogNormal(600, 1e6, 5, 9000), "day", "sometimes")
                .task("B", new Distribution.Normal(200, 150, 0, 900), "day")
                .timer("wait", Processes.exponential(3600))
                .path("start", "A", "wait", "B", "end")
                .scenario(200, 2);
        long fingerprint =
                fingerprint(0, continuous, Logs.batching(continuous, "A", ConditionGroup.ALWAYS.withMinSize(3)));
        for (int seed = 0; seed < 20; seed++) {
            RandomScenarios random = new RandomScenarios(seed);
            fingerprint = fingerprint(fingerprint, random.scenario, random.policy());
        }

        assertThat(fingerprint)
                .as("if this change is meant, raise Simulator.VERSION and record its fingerprint")
                .isEqualTo(FINGERPRINTS.get(Simulator.VERSION));
    }

    private static long fingerprint(long before, Scenario scenario, Policy policy) {
        Evaluation evaluation = Simulator.compile(scenario).evaluate(new Trial(policy, 0, 2, Trial.Detail.KPIS));
        long fingerprint = before;
        for (Kpi kpi : EnumSet.range(Kpi.CASE_CYCLE_TIME, Kpi.INSTANCES_PER_CASE)) {
            fingerprint = RandomKey.of(fingerprint, Double.doubleToLongBits(evaluation.mean(kpi)));
        }
        return fingerprint;
    }
}
