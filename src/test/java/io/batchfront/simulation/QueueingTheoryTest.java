package io.batchfront.simulation;

import static io.batchfront.testing.Processes.exponential;
import static io.batchfront.testing.Processes.process;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.batchfront.model.Resource;
import io.batchfront.model.Warning;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.testing.Processes;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueueingTheoryTest {
    private static final double GAP = 100;

    private static Processes queue(int servers, double service) {
        Processes process = process().arrivals(exponential(GAP));
        String[] ids = IntStream.range(0, servers).mapToObj(i -> "server " + i).toArray(String[]::new);
        Stream.of(ids).forEach(id -> process.resource(new Resource(id, id, "servers", 0, WeeklyCalendar.ALWAYS)));
        return process.task("Serve", exponential(service), ids).path("start", "Serve", "end");
    }

    private static double erlangWait(int servers, double service) {
        double load = service / GAP;
        double blocking = 1;
        for (int n = 1; n <= servers; n++) {
            blocking = load * blocking / (n + load * blocking);
        }
        double waits = blocking / (1 - load / servers * (1 - blocking));
        return waits * service / (servers - load);
    }

    @ParameterizedTest
    @CsvSource({"1, 50", "1, 80", "3, 210", "40, 3400"})
    void theMeanWaitIsErlangs(int servers, double service) {
        Scenario scenario = queue(servers, service).scenario(200_000, 8);

        SimulationReport report = Logs.report(scenario, Logs.none(scenario));

        Estimate wait = report.kpis().get(Kpi.WAITING_TIME);
        assertThat(wait.mean()).isCloseTo(erlangWait(servers, service), within(2 * wait.ci95()));
        assertThat(wait.ci95()).isLessThan(0.08 * wait.mean());
        assertThat(report.teams().get(0).utilisation()).isCloseTo(service / GAP / servers, withinPercentage(1));
        assertThat(Warning.texts(report.warnings())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 20})
    void aSizeThresholdCostsHalfItsOtherMembersGaps(int size) {
        Scenario scenario = queue(1, 1).scenario(100_000, 2);

        SimulationReport report =
                Logs.report(scenario, Logs.batching(scenario, "Serve", ConditionGroup.ALWAYS.withMinSize(size)));

        assertThat(report.activities().get(0).batchWaitingTime())
                .isCloseTo((size - 1) / 2.0 * GAP, withinPercentage(1));
    }

    @Test
    void overloadIsReportedAndABusyButStableQueueIsNot() {
        assertThat(Warning.texts(Logs.report(queue(2, 240), 1000).warnings()))
                .singleElement()
                .asString()
                .contains("'Serve'", "overloaded");
        assertThat(Warning.texts(Logs.report(queue(2, 180), 1000).warnings())).isEmpty();
    }

    @Test
    void aRunTooShortForItsPolicyIsReported() {
        Scenario scenario = queue(1, 1).scenario(100, 1);
        IntFunction<List<String>> warnings = size -> Warning.texts(
                Logs.report(scenario, Logs.batching(scenario, "Serve", ConditionGroup.ALWAYS.withMinSize(size)))
                        .warnings());

        assertThat(warnings.apply(47)).singleElement().asString().contains("too short", "6%");
        assertThat(warnings.apply(19)).isEmpty();
    }
}
