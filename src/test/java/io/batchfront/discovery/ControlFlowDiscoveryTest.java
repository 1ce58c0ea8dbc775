package io.batchfront.discovery;

import static io.batchfront.testing.Processes.exponential;
import static io.batchfront.testing.Processes.fixed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.batchfront.format.LoadedModel;
import io.batchfront.format.log.DiscoveredFiles;
import io.batchfront.format.log.LogOptions;
import io.batchfront.model.Activity;
import io.batchfront.model.NodeKind;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.Warning;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Policy;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.Simulator;
import io.batchfront.testing.Processes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ControlFlowDiscoveryTest {
    private static List<String> traces(Object... countsAndTraces) {
        List<String> traces = new ArrayList<>();
        for (int at = 0; at < countsAndTraces.length; at += 2) {
            traces.addAll(Collections.nCopies((int) countsAndTraces[at], (String) countsAndTraces[at + 1]));
        }
        Collections.shuffle(traces, new Random(1));
        return traces;
    }

    private static SimulationModel model(List<String> traces, double noise) {
        return Logs.discover(Logs.of(traces).csv(), LogOptions.DEFAULT.withNoise(noise))
                .load()
                .model();
    }

    @Test
    void choicesAndLoopsGetTheirProbabilities() {
        SimulationModel model = model(traces(30, "abd", 10, "acd", 10, "abebd"), 0);
        assertThat(model.activities()).extracting(Activity::name).containsExactlyInAnyOrder("a", "b", "c", "d", "e");
        assertThat(Logs.probability(model, "a", "c")).isCloseTo(0.2, within(1e-9));
        assertThat(Logs.probability(model, "b", "e")).isCloseTo(0.2, within(1e-9));
        assertThat(Logs.count(model, NodeKind.PARALLEL_GATEWAY)).isZero();
    }

    @Test
    void aRarePathIsLeftOutButNeverAnActivity() {
        List<String> traces = traces(98, "abc", 1, "ac", 1, "abzc");
        assertThat(Logs.probability(model(traces, 0), "a", "c")).isCloseTo(0.01, within(1e-9));
        SimulationModel filtered = model(traces, 0.02);
        assertThat(Logs.probability(filtered, "a", "c")).isZero();
        assertThat(Logs.probability(filtered, "b", "z")).isCloseTo(0.01, within(0.001));
    }

    @Test
    void turnsOfALoopAreNotParallel() {
        assertThat(Logs.count(
                        model(traces(20, "sabe", 20, "sbae", 20, "sababe", 20, "sbabae"), 0),
                        NodeKind.PARALLEL_GATEWAY))
                .isZero();
    }

    @Test
    void overlappingBranchesBecomeNestedParallelBlocks() {
        Processes process = Processes.process().task("first", fixed(60)).task("last", fixed(60));
        Stream.of("a", "b", "c").forEach(task -> process.task(task, exponential(200)));
        process.task("d", exponential(500));
        Stream.of("fork", "join", "inner fork", "inner join")
                .forEach(id -> process.node(id, NodeKind.PARALLEL_GATEWAY));
        process.path("start", "first", "fork", "a", "inner fork", "b", "inner join", "join", "last", "end")
                .path("inner fork", "c", "inner join")
                .path("fork", "d", "join");
        DiscoveredFiles files = Logs.discover(Logs.withoutEnablement(Logs.simulated(process, 300)));
        SimulationModel model = files.load().model();
        assertThat(Logs.count(model, NodeKind.PARALLEL_GATEWAY)).isEqualTo(4);
        assertThat(Logs.count(model, NodeKind.EXCLUSIVE_GATEWAY)).isZero();
        assertThat(Logs.probability(model, "a", "c")).isEqualTo(1);
        assertThat(Logs.probability(model, "first", "d")).isEqualTo(1);
    }

    @Test
    void branchesWhoseEndsNeverMeetAreToldApartByHandOvers() {
        Logs logs = new Logs();
        for (int id = 0; id < 30; id++) {
            long t = 180L * id;
            logs.row(id, "a1", "p", t, t + 10).row(id, "a2", "p", t + 10, t + 50);
            logs.row(id, "b1", "q", t, t + 30).row(id, "b2", "q", t + 30, t + 60);
        }
        SimulationModel model = Logs.discover(logs.csv()).load().model();
        assertThat(Logs.count(model, NodeKind.PARALLEL_GATEWAY)).isEqualTo(2);
        assertThat(Logs.probability(model, "a1", "a2")).isEqualTo(1);
        assertThat(Logs.probability(model, "b1", "b2")).isEqualTo(1);
        assertThat(Logs.probability(model, "a1", "b2")).isZero();
    }

    @Test
    void anyLogGivesASoundModelWithEachActivityOnce() {
        Random random = new Random(7);
        for (int round = 0; round < 25; round++) {
            Logs logs = new Logs();
            Set<String> names = new HashSet<>();
            int kinds = 1 + random.nextInt(6);
            int reach = 1 + random.nextInt(round % 2 == 0 ? 20 : 20_000);
            for (int row = random.nextInt(80); row >= 0; row--) {
                String name = "task " + random.nextInt(kinds);
                long start = random.nextInt(reach);
                names.add(name);
                logs.row(
                        random.nextInt(20),
                        name,
                        random.nextBoolean() ? "" : "r" + random.nextInt(3),
                        start,
                        start + random.nextInt(1 + round % 3 * 100));
            }
            LoadedModel loaded = Logs.discover(logs.csv(), LogOptions.DEFAULT.withNoise(round % 3 * 0.25))
                    .load();
            assertThat(loaded.model().activities())
                    .extracting(Activity::name)
                    .containsExactlyInAnyOrderElementsOf(names);
            Scenario scenario =
                    Scenario.of(loaded.model(), BatchOptions.DEFAULT, SimulationSettings.DEFAULT.withSize(100, 1));
            assertThat(Warning.texts(Simulator.compile(scenario)
                            .report(Policy.none(names.size()), Runnable::run)
                            .warnings()))
                    .noneMatch(warning -> warning.contains("token") || warning.contains("join"));
        }
    }

    @Test
    void theOrderOfRowsChangesNothing() {
        String csv = Logs.of(traces(20, "abd", 10, "acd")).csv();
        List<String> lines = new ArrayList<>(csv.lines().toList());
        Collections.shuffle(lines.subList(1, lines.size()), new Random(3));
        DiscoveredFiles sorted = Logs.discover(csv);
        DiscoveredFiles shuffled = Logs.discover(String.join("\n", lines));
        assertThat(shuffled.bpmn()).isEqualTo(sorted.bpmn());
        assertThat(shuffled.parameters()).isEqualTo(sorted.parameters());
    }
}
