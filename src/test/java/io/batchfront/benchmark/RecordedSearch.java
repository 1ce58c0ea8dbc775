package io.batchfront.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.api.FrontUpdate;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.api.PreparedModel;
import io.batchfront.coordinator.run.ResolvedRequest;
import io.batchfront.protocol.Chunk;
import io.batchfront.protocol.EncodedRound;
import io.batchfront.protocol.EvaluationCodec;
import io.batchfront.protocol.PackedModel;
import io.batchfront.protocol.ScenarioRef;
import io.batchfront.search.Round;
import io.batchfront.search.Search;
import io.batchfront.search.Searches;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import io.batchfront.testing.service.Requests;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * A search as it ran in this process: each trial's result, and the CPU time that it took.
 *
 * @param trials by their fingerprints
 * @param content of its final update
 */
record RecordedSearch(Map<String, RecordedTrial> trials, String content) implements Serializable {
    @SuppressWarnings("ArrayRecordComponent")
    record RecordedTrial(byte[] evaluation, long nanos) implements Serializable {}

    /** Recording takes minutes, so it is kept in {@code target} for as long as the search's version holds. */
    static RecordedSearch of(JsonNode json) throws IOException, ClassNotFoundException {
        OptimizationRequest request = OptimizationRequest.read(json);
        Path file = Path.of(
                "target", "recorded-%d-%d-%s".formatted(Simulator.VERSION, Searches.VERSION, request.contentHash()));
        if (!Files.exists(file)) {
            RecordedSearch recorded = record(request);
            try (var out = new ObjectOutputStream(Files.newOutputStream(file))) {
                out.writeObject(recorded);
            }
        }
        try (var in = new ObjectInputStream(Files.newInputStream(file))) {
            return (RecordedSearch) in.readObject();
        }
    }

    List<RecordedTrial> trials(Chunk chunk) {
        Chunk.Work work = chunk.work();
        return work.trials().stream()
                .map(trial -> trials.get(fingerprint(work.scenario(), trial)))
                .toList();
    }

    double seconds() {
        return trials.values().stream().mapToLong(RecordedTrial::nanos).sum() / 1e9;
    }

    private static RecordedSearch record(OptimizationRequest request) {
        ResolvedRequest resolved =
                ResolvedRequest.of(PreparedModel.of(request.model(), request.settings()), request.settings());
        Scenario scenario = resolved.optimization().scenario();
        ScenarioRef ref =
                ScenarioRef.of(scenario, PackedModel.of(scenario.model()).id());
        Search search = Searches.start(resolved.optimization(), resolved.simulator());
        Map<String, RecordedTrial> recorded = new HashMap<>();
        Queue<Round> open = new ArrayDeque<>();
        while (true) {
            for (Optional<Round> next = search.ask(); next.isPresent(); next = search.ask()) {
                open.add(next.get());
            }
            if (search.isFinished()) {
                return new RecordedSearch(
                        recorded,
                        Requests.content(FrontUpdate.of(
                                request.id(),
                                1,
                                FrontUpdate.Status.COMPLETED,
                                resolved.optimization(),
                                search.progress(),
                                resolved.premises())));
            }
            Round round = open.remove();
            List<RecordedTrial> trials = round.trials().parallelStream()
                    .map(trial -> run(resolved.simulator(), trial))
                    .toList();
            IntStream.range(0, trials.size())
                    .forEach(i -> recorded.put(fingerprint(ref, round.trials().get(i)), trials.get(i)));
            search.tell(trials.stream()
                    .map(trial -> EvaluationCodec.read(trial.evaluation(), 1).get(0))
                    .toList());
        }
    }

    private static RecordedTrial run(Simulator simulator, Trial trial) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        byte[] evaluation = EvaluationCodec.write(List.of(simulator.evaluate(trial)));
        return new RecordedTrial(evaluation, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }

    private static String fingerprint(ScenarioRef scenario, Trial trial) {
        return new EncodedRound(scenario, 0, new Round(0, List.of(trial)))
                .fingerprint()
                .toString();
    }
}
