package io.batchfront.coordinator.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.batchfront.api.FrontUpdate;
import io.batchfront.coordinator.CoordinatorMetrics;
import io.batchfront.coordinator.dispatch.ChunkDispatcher;
import io.batchfront.coordinator.dispatch.ChunkFailedException;
import io.batchfront.coordinator.dispatch.Chunker;
import io.batchfront.coordinator.dispatch.WorkerLink;
import io.batchfront.coordinator.store.Checkpoint;
import io.batchfront.messaging.Topics;
import io.batchfront.model.SimulationModel;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Constraints;
import io.batchfront.policy.Policy;
import io.batchfront.protocol.ChunkId;
import io.batchfront.protocol.ChunkOutcome;
import io.batchfront.protocol.ChunkResult;
import io.batchfront.protocol.Digest;
import io.batchfront.protocol.EncodedRound;
import io.batchfront.protocol.EvaluationCodec;
import io.batchfront.protocol.PackedModel;
import io.batchfront.protocol.ScenarioRef;
import io.batchfront.search.InProcessSearch;
import io.batchfront.search.Objectives;
import io.batchfront.search.Optimization;
import io.batchfront.search.Progress;
import io.batchfront.search.Round;
import io.batchfront.search.SearchSettings;
import io.batchfront.search.StrategyKind;
import io.batchfront.settings.Premises;
import io.batchfront.simulation.Demand;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Kpis;
import io.batchfront.simulation.Overload;
import io.batchfront.simulation.Requirement;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import io.batchfront.testing.Processes;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchRunTest {
    private static final ChunkDispatcher.ResendPolicy RULES =
            new ChunkDispatcher.ResendPolicy(OptionalInt.of(64), Duration.ofSeconds(30), 3);
    private static final SimulationModel MODEL = Processes.process()
            .arrivals(Processes.exponential(600))
            .task("Test", Processes.exponential(300))
            .task("Ship", Processes.fixed(200))
            .path("start", "Test", "Ship", "end")
            .build();

    private final TreeMap<Integer, Checkpoint> stored = new TreeMap<>();
    private final List<Progress> updates = new ArrayList<>();
    private ResolvedRequest resolved = resolved(1, null);
    private SimulatedWorkers workers;
    private Duration chunkTime = Duration.ofMillis(75);
    private int crashAfterUpdates = Integer.MAX_VALUE;

    @ParameterizedTest
    @ValueSource(longs = {1, 100_000, 1_000_000_000})
    void theSizeOfAChunkHasNoEffect(long chunkNanos) throws InterruptedException {
        chunkTime = Duration.ofNanos(chunkNanos);

        assertThat(run(newWorkers())).isEqualTo(inProcess());
    }

    @Test
    void aSearchResumesWithoutRepeatingStoredWork() throws InterruptedException {
        run(newWorkers());
        int whole = workers.trials();
        crash(3);
        chunkTime = Duration.ofNanos(1);

        assertThat(run(newWorkers())).isEqualTo(inProcess());
        assertThat(workers.trials()).isEqualTo(whole - updates.get(2).evaluated());
    }

    @Test
    void theTimeLimitIsCalledAtTheSamePointInAReplay() throws InterruptedException {
        resolved = resolved(1, Duration.ofMillis(450));
        Progress limited = run(newWorkers());
        assertThat(limited.evaluated())
                .isLessThan(resolved.optimization().search().budget());
        // Crash just before the end, when only the journal can tell when the limit was called.
        stored.pollLastEntry();
        int whole = workers.trials();

        assertThat(run(newWorkers())).isEqualTo(limited);
        assertThat(workers.trials()).isBetween(1, whole - 1);
    }

    @Test
    void roundsOfAnotherScenarioOrVersionAreNotReplayed() throws InterruptedException {
        crash(3);
        resolved = resolved(2, null);

        assertThat(run(newWorkers())).isEqualTo(inProcess());
        assertThat(run(newWorkers())).as("and the new ones have replaced them").isEqualTo(inProcess());
        assertThat(workers.chunks).isEmpty();
        ScenarioRef scenario = ScenarioRef.of(resolved.optimization().scenario(), new Digest(0, 0));
        assertThat(new EncodedRound(scenario, 1, new Round(0, List.of())).fingerprint())
                .isNotEqualTo(new EncodedRound(scenario, 2, new Round(0, List.of())).fingerprint());
    }

    @Test
    void aDayWithoutWorkersFailsNothingAndSendsLittle() throws InterruptedException {
        long day = Duration.ofDays(1).toNanos();
        newWorkers().answers = (chunk, right) -> workers.nanos < day ? List.of() : List.of(right);

        assertThat(run(workers)).isEqualTo(inProcess());
        ChunkId first = workers.chunks.get(0).id();
        assertThat(workers.chunks).filteredOn(chunk -> chunk.id().equals(first)).hasSizeBetween(24 * 12, 24 * 12 + 5);
    }

    @Test
    void repeatsOfOneFailureCountOnce() throws InterruptedException {
        Map<ChunkId, Integer> attempts = new HashMap<>();
        newWorkers().answers = (chunk, right) -> attempts.merge(chunk.id(), 1, Integer::sum) < RULES.maxAttempts()
                ? Collections.nCopies(4, ChunkResult.unevaluated(chunk, ChunkOutcome.FAILED, "out of memory"))
                : List.of(right);

        assertThat(run(workers)).isEqualTo(inProcess());
    }

    @Test
    void aChunkThatAlwaysFailsEndsTheSearchWithItsCause() {
        newWorkers().answers =
                (chunk, right) -> List.of(ChunkResult.unevaluated(chunk, ChunkOutcome.FAILED, "out of memory"));

        assertThatThrownBy(() -> run(workers))
                .isInstanceOf(ChunkFailedException.class)
                .hasMessageContaining("out of memory");
        ChunkId first = workers.chunks.get(0).id();
        assertThat(workers.chunks).filteredOn(chunk -> chunk.id().equals(first)).hasSize(RULES.maxAttempts());
    }

    @Test
    void chunksShareTheWorkEvenly() {
        assertThat(chunks(100, new Chunker(1000, Duration.ofMillis(40))))
                .hasSize(25)
                .allMatch(cut -> cut.id().trials() == 4);
    }

    @Test
    void theResultsOfAChunkFitAMessage() {
        Kpis largest = Kpis.of(kpi -> 1, 0, 0)
                .withSharesInTime(Collections.nCopies(Requirement.MOST, 0.5))
                .withOverload(new Overload(1, 2));
        Evaluation result = new Evaluation(Collections.nCopies(1000, largest), List.of(), List.of());

        assertThat(chunks(1000, new Chunker(1, Duration.ofHours(1))))
                .allSatisfy(cut -> assertThat(EvaluationCodec.write(
                                        Collections.nCopies(cut.id().trials(), result))
                                .length)
                        .isBetween(Topics.MAX_MESSAGE_BYTES / 4, Topics.MAX_MESSAGE_BYTES / 2));
    }

    private List<Chunker.PlannedChunk> chunks(int replications, Chunker chunker) {
        List<Trial> trials = Collections.nCopies(100, new Trial(Policy.none(2), 0, replications, Trial.Detail.KPIS));
        return chunker.cut(
                trials,
                new EncodedRound(
                        ScenarioRef.of(resolved.optimization().scenario(), new Digest(0, 0)), 1, new Round(0, trials)),
                new WorkerLink.Capacity(1, Topics.MAX_MESSAGE_BYTES));
    }

    private void crash(int afterUpdates) {
        stored.clear();
        updates.clear();
        crashAfterUpdates = afterUpdates;
        assertThatThrownBy(() -> run(newWorkers())).isInstanceOf(InterruptedException.class);
        crashAfterUpdates = Integer.MAX_VALUE;
    }

    private SimulatedWorkers newWorkers() {
        workers = new SimulatedWorkers(resolved.simulator());
        return workers;
    }

    private Progress run(SimulatedWorkers link) throws InterruptedException {
        var metrics = new CoordinatorMetrics(new SimpleMeterRegistry());
        var dispatcher = new ChunkDispatcher(
                link,
                new Chunker(resolved.simulator().instancesPerReplication(), chunkTime),
                RULES,
                metrics,
                () -> link.nanos);
        ScenarioRef scenario = ScenarioRef.of(
                resolved.optimization().scenario(), PackedModel.of(MODEL).id());
        Journal journal = new Journal(round -> Optional.ofNullable(stored.get(round)));
        new SearchRun(resolved, scenario, journal, dispatcher, this::record, Duration.ofMillis(150), () -> link.nanos)
                .run();
        return updates.get(updates.size() - 1);
    }

    private void record(FrontUpdate.Status status, Progress progress, Checkpoint rounds) throws InterruptedException {
        if (updates.size() == crashAfterUpdates) {
            throw new InterruptedException();
        }
        updates.add(progress);
        if (rounds != null) {
            stored.tailMap(rounds.firstRound()).clear();
            stored.put(rounds.firstRound(), rounds);
        }
    }

    private Progress inProcess() {
        return InProcessSearch.run(
                resolved.optimization(), resolved.simulator(), 1, System::nanoTime, () -> false, progress -> {});
    }

    private static ResolvedRequest resolved(long seed, Duration timeLimit) {
        Scenario scenario = Scenario.of(
                MODEL,
                BatchOptions.DEFAULT.withFixedCost(10),
                SimulationSettings.DEFAULT.withSize(60, 2).withSeed(seed));
        var search =
                new SearchSettings(StrategyKind.HILL_CLIMBING, true, 80, timeLimit, null, 0.02, null, null, 8, 2, null);
        var optimization = new Optimization(
                scenario,
                Policy.none(2),
                Collections.nCopies(2, Constraints.NONE),
                new Objectives(Kpi.CASE_CYCLE_TIME, Kpi.COST),
                search);
        return new ResolvedRequest(
                optimization,
                Simulator.compile(scenario),
                new Premises(List.of(), List.of(), null, null, Demand.of(scenario)));
    }
}
