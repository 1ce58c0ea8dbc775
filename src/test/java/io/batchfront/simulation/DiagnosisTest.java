package io.batchfront.simulation;

import static io.batchfront.simulation.Logs.minutes;
import static io.batchfront.testing.Processes.process;
import static io.batchfront.testing.Processes.weekdays;
import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Policy;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DiagnosisTest {
    private final Scenario scenario = process()
            .arrivals(minutes(4 * 60))
            .resource("clerk", weekdays(9, 17))
            .task("T", minutes(6 * 60), "clerk")
            .path("start", "T", "end")
            .scenario(4, 1);
    private final Simulator simulator = Simulator.compile(scenario);

    /** Two batches, released on Monday at 04:00 and 12:00; they run from 09:00 to 15:00 and on to Tuesday 13:00. */
    @Test
    void describesAScheduleWorkedOutByHand() {
        Policy pairs = Logs.batching(scenario, "T", ConditionGroup.ALWAYS.withMinSize(2));

        ActivityDiagnosis diagnosis = simulator
                .evaluate(new Trial(pairs, 0, 1, Trial.Detail.DIAGNOSIS))
                .diagnosis()
                .get(0);

        float hour = 3600;
        assertThat(diagnosis)
                .isEqualTo(new ActivityDiagnosis(
                        4,
                        2,
                        6 * hour,
                        2 * hour,
                        4 * hour,
                        0,
                        3 * hour,
                        6 * hour,
                        8 * hour,
                        180,
                        1,
                        0,
                        0.75f,
                        0.5f,
                        0.5f,
                        17 * hour,
                        13 * hour,
                        new ActivityDiagnosis.Peak(0, 0.25f),
                        new ActivityDiagnosis.Peak(9, 0.5f)));
    }

    @Test
    void detailChangesNoKpi() {
        Policy none = Logs.none(scenario);
        Simulator measuringAll = Simulator.compile(scenario.withPercentiles(true));

        assertThat(Stream.of(Trial.Detail.values())
                        .map(detail -> measuringAll
                                .evaluate(new Trial(none, 0, 2, detail))
                                .replications())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void staffingFollowsTheCalendars() {
        Staffing staffing = simulator.staffing(0);

        assertThat(staffing.onDuty().subList(8, 10)).containsExactly(0.0, 1.0);
        assertThat(staffing.openSeconds().get(24 + 14)).isEqualTo(3 * 3600);
        assertThat(simulator.arrivalSeconds()).isEqualTo(12 * 3600);
        assertThat(simulator.instancesPerReplication()).isEqualTo(4);
    }
}
