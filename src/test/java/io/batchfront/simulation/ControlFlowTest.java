package io.batchfront.simulation;

import static io.batchfront.model.NodeKind.*;
import static io.batchfront.simulation.Logs.minutes;
import static io.batchfront.simulation.Logs.perCase;
import static io.batchfront.simulation.Logs.timeline;
import static io.batchfront.testing.Processes.exponential;
import static io.batchfront.testing.Processes.process;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.batchfront.model.Distribution;
import io.batchfront.model.InputException;
import io.batchfront.model.NodeKind;
import io.batchfront.model.Warning;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.testing.Processes;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ControlFlowTest {

    private static Processes diamond(NodeKind split, NodeKind join) {
        return process()
                .node("split", split)
                .node("join", join)
                .task("A", minutes(10))
                .task("B", minutes(25))
                .task("C", minutes(5))
                .path("start", "split")
                .path("A", "join")
                .path("B", "join", "C", "end");
    }

    @Test
    void aParallelJoinWaitsForTheSlowestBranch() {
        Processes process =
                diamond(PARALLEL_GATEWAY, PARALLEL_GATEWAY).path("split", "A").path("split", "B");

        assertThat(timeline(process, 1)).containsExactly("0 A 0-10", "0 B 0-25", "0 C 25-30");
    }

    @Test
    void anExclusiveJoinPassesEveryToken() {
        Processes process =
                diamond(PARALLEL_GATEWAY, EXCLUSIVE_GATEWAY).path("split", "A").path("split", "B");

        assertThat(timeline(process, 1)).contains("0 C 10-15", "0 C 25-30");
    }

    @Test
    void anExclusiveSplitFollowsItsProbabilities() {
        Processes process = diamond(EXCLUSIVE_GATEWAY, EXCLUSIVE_GATEWAY)
                .branch("split", "A", 0.2)
                .branch("split", "B", 0.8);

        Map<String, Double> counts = perCase(process, 10_000);

        assertThat(counts.get("A")).isCloseTo(0.2, within(0.01));
        assertThat(counts.get("A") + counts.get("B")).isCloseTo(1, within(1e-12));
    }

    @Test
    void anInclusiveSplitTakesFlowsIndependentlyAndItsJoinFiresOnce() {
        Processes process = diamond(INCLUSIVE_GATEWAY, INCLUSIVE_GATEWAY)
                .branch("split", "A", 0.5)
                .branch("split", "B", 0.25);

        Map<String, Double> counts = perCase(process, 10_000);

        double neither = 0.5 * 0.75;
        assertThat(counts.get("A")).isCloseTo(0.5 + neither * 2 / 3, within(0.012));
        assertThat(counts.get("B")).isCloseTo(0.25 + neither / 3, within(0.012));
        assertThat(counts.get("C")).isEqualTo(1);
    }

    @Test
    void anInclusiveJoinFiresWhenTheTokenThatItAwaitsTurnsAway() {
        Processes process = process()
                .node("split", PARALLEL_GATEWAY)
                .node("choice", EXCLUSIVE_GATEWAY)
                .node("join", INCLUSIVE_GATEWAY)
                .task("A", minutes(10))
                .task("B", minutes(25))
                .task("C", minutes(5))
                .path("start", "split", "A", "join", "C", "end")
                .path("split", "B", "choice")
                .branch("choice", "join", 0)
                .branch("choice", "end", 1);

        assertThat(timeline(process, 1)).contains("0 C 25-30").hasSize(3);
    }

    @Test
    void anInclusiveJoinDoesNotAwaitATokenThatCouldAlsoReachAMarkedInput() {
        Processes process = process()
                .node("split", PARALLEL_GATEWAY)
                .node("choice", EXCLUSIVE_GATEWAY)
                .node("join", INCLUSIVE_GATEWAY)
                .task("A", minutes(10))
                .task("B", minutes(25))
                .task("C", minutes(5))
                .path("start", "split", "A", "join", "C", "end")
                .path("split", "B", "choice")
                .branch("choice", "join", 1)
                .branch("choice", "A", 0);

        assertThat(timeline(process, 1)).contains("0 C 10-15", "0 C 25-30");
    }

    @Test
    void aTaskWithSeveralOutputsFeedsThemInDocumentOrder() {
        Processes process = process()
                .resource("clerk", WeeklyCalendar.ALWAYS)
                .task("A", minutes(1), "clerk")
                .task("B", minutes(2), "clerk")
                .task("C", minutes(3), "clerk")
                .path("start", "A", "C", "end")
                .path("A", "B", "end");

        assertThat(timeline(process, 1)).containsExactly("0 A 0-1", "0 C 1-4", "0 B 4-6");
    }

    @Test
    void eachCaseTakesOneOfSeveralStartEvents() {
        Processes process = process()
                .node("other", START)
                .task("A", minutes(1))
                .task("B", minutes(1))
                .path("start", "A", "end")
                .path("other", "B", "end");

        Map<String, Double> counts = perCase(process, 5000);

        assertThat(counts.get("A")).isCloseTo(0.5, within(0.02));
        assertThat(counts.get("A") + counts.get("B")).isCloseTo(1, within(1e-12));
    }

    @Test
    void aCatchEventDelaysWithoutAResource() {
        Processes process = process()
                .arrivals(minutes(1))
                .timer("wait", minutes(30))
                .task("A", minutes(1))
                .path("start", "wait", "A", "end");

        assertThat(timeline(process, 2)).containsExactly("0 A 30-31", "1 A 31-32");
    }

    private static Processes race(Distribution first, Distribution second) {
        return process()
                .node("race", EVENT_BASED_GATEWAY)
                .timer("a", first)
                .timer("b", second)
                .task("A", minutes(1))
                .task("B", minutes(1))
                .path("start", "race", "a", "A", "end")
                .path("race", "b", "B", "end");
    }

    @Test
    void theShortestDelayWinsAnEventBasedGateway() {
        assertThat(timeline(race(minutes(9), minutes(4)), 1)).containsExactly("0 B 4-5");
        assertThat(perCase(race(exponential(100), exponential(300)), 10_000).get("A"))
                .isCloseTo(0.75, within(0.012));
        assertThat(perCase(race(minutes(4), minutes(4)), 10_000).get("A")).isCloseTo(0.5, within(0.012));
    }

    private static Processes terminating() {
        return process()
                .node("stop", TERMINATE_END)
                .task("A", minutes(10))
                .task("B", minutes(25))
                .task("C", minutes(5))
                .path("start", "A", "stop")
                .path("start", "B", "C", "end");
    }

    @Test
    void aTerminateEndLetsBookedWorkEndButNothingFollow() {
        assertThat(timeline(terminating(), 2)).containsExactly("0 A 0-10", "0 B 0-25", "1 A 60-70", "1 B 60-85");
    }

    @Test
    void aTerminateEndTakesTheCaseOutOfItsPools() {
        Scenario scenario = terminating().scenario(3, 1);

        assertThat(timeline(scenario, Logs.batching(scenario, "B", ConditionGroup.ALWAYS.withMinSize(2))))
                .containsExactly("0 A 0-10", "1 A 60-70", "2 A 120-130");
    }

    private static Processes loop(double again) {
        return process()
                .node("again?", EXCLUSIVE_GATEWAY)
                .task("A", minutes(1))
                .path("start", "A", "again?")
                .branch("again?", "A", again)
                .branch("again?", "end", 1 - again);
    }

    @Test
    void aLoopDrawsAfreshAtEachVisit() {
        assertThat(perCase(loop(0.75), 10_000).get("A")).isCloseTo(4, within(0.1));
    }

    @Test
    void theExecutionLimitStopsALoopAndSaysSo() {
        SimulationReport report = Logs.report(loop(1).executionLimit(5), 10);

        assertThat(report.kpis().get(Kpi.INSTANCES_PER_CASE).mean()).isEqualTo(6);
        assertThat(Warning.texts(report.warnings()))
                .singleElement()
                .asString()
                .contains("limit of 5", "again?", "100%");
    }

    @Test
    void anEndlessLoopIsRefusedEvenWithoutALimit() {
        assertThatThrownBy(() -> Logs.report(loop(1).executionLimit(Integer.MAX_VALUE), 3))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("again?", "loop with an exit");
    }

    @Test
    void aLoopWithoutASplitIsRefusedByName() {
        Processes process =
                process().task("A", minutes(1)).task("B", minutes(1)).path("start", "A", "B", "A");

        assertThatThrownBy(() -> Logs.report(process, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("no exit", "'A'", "'B'");
    }

    @Test
    void tokensStuckAtAJoinAreNamedWithTheirShare() {
        Processes process = diamond(EXCLUSIVE_GATEWAY, PARALLEL_GATEWAY)
                .branch("split", "A", 0.3)
                .branch("split", "end", 0.7)
                .path("B", "end");

        assertThat(Warning.texts(Logs.report(process, 20_000).warnings()))
                .singleElement()
                .asString()
                .contains("stuck", "'join'", "30%");
    }
}
