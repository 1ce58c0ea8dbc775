package io.batchfront.coordinator.run;

import io.batchfront.coordinator.dispatch.WorkerLink;
import io.batchfront.messaging.Topics;
import io.batchfront.protocol.Chunk;
import io.batchfront.protocol.ChunkId;
import io.batchfront.protocol.ChunkResult;
import io.batchfront.protocol.EncodedRound;
import io.batchfront.simulation.Simulator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;

/** Workers in the test's own thread. Time passes only while the coordinator waits, so tests can run through hours. */
final class SimulatedWorkers implements WorkerLink {
    private final Simulator simulator;
    private final Random random = new Random(1);
    private final List<byte[]> results = new ArrayList<>();

    final List<Chunk> chunks = new ArrayList<>();
    long nanos;

    /** What becomes of the right answer to a chunk. */
    BiFunction<Chunk, ChunkResult, List<ChunkResult>> answers = (chunk, right) -> List.of(right);

    SimulatedWorkers(Simulator simulator) {
        this.simulator = simulator;
    }

    int trials() {
        return chunks.stream().mapToInt(chunk -> chunk.id().trials()).sum();
    }

    @Override
    public void send(EncodedRound round, ChunkId id, long delivery, Runnable ifNotSent) {
        Chunk chunk = Chunk.read(round.chunk(id, delivery, 0).toBytes());
        chunks.add(chunk);
        ChunkResult right = ChunkResult.evaluated(
                chunk, chunk.work().trials().stream().map(simulator::evaluate).toList());
        answers.apply(chunk, right).forEach(result -> results.add(result.toBytes()));
    }

    @Override
    public Capacity capacity() {
        return new Capacity(1, Topics.MAX_MESSAGE_BYTES);
    }

    @Override
    public void modelMissing() {}

    @Override
    public void withdraw() {}

    @Override
    public ChunkResult receive(long timeout) {
        nanos += timeout;
        return results.isEmpty() ? null : ChunkResult.read(results.remove(random.nextInt(results.size())));
    }

    @Override
    public void close() {}
}
