package io.batchfront.coordinator.dispatch;

import io.batchfront.protocol.ChunkId;
import io.batchfront.protocol.EncodedRound;
import io.batchfront.protocol.EvaluationCodec;
import io.batchfront.simulation.Trial;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Cuts a round into chunks of about equal work. How it is cut has no effect on the results. */
public final class Chunker {
    /** A typical cost of one activity instance. It only sizes chunks, so it need not be exact. */
    private static final double NANOS_PER_INSTANCE = 100;

    /** Below this, a message costs more than another worker saves. */
    private static final double SHORTEST_NANOS = 20e6;

    /** Chunks take unequal times, which evens out if each worker has several. */
    static final int CHUNKS_PER_WORKER = 4;

    public record PlannedChunk(ChunkId id, long expectedNanos) {}

    private final double nanosPerReplication;
    private final long chunkNanos;

    public Chunker(double instancesPerReplication, Duration chunkTime) {
        nanosPerReplication = Math.max(1, instancesPerReplication) * NANOS_PER_INSTANCE;
        chunkNanos = Math.max(1, chunkTime.toNanos());
    }

    public List<PlannedChunk> cut(List<Trial> trials, EncodedRound encoded, WorkerLink.Capacity capacity) {
        double total = trials.stream().mapToInt(Trial::replications).sum() * nanosPerReplication;
        double spread = capacity.workers() > 1
                ? Math.max(SHORTEST_NANOS, total / (CHUNKS_PER_WORKER * capacity.workers()))
                : chunkNanos;
        double share = total / Math.max(1, Math.rint(total / Math.min((double) chunkNanos, spread)));
        // Half a message, since the size of a result is an estimate.
        int maxBytes = capacity.messageBytes() / 2;
        List<PlannedChunk> chunks = new ArrayList<>();
        int first = 0;
        double work = 0;
        long bytes = 0;
        for (int i = 0; i < trials.size(); i++) {
            Trial trial = trials.get(i);
            int trialBytes = Math.max(encoded.trialBytes(i), EvaluationCodec.expectedBytes(trial));
            double more = trial.replications() * nanosPerReplication;
            if (i > first && (work + more / 2 >= share || bytes + trialBytes > maxBytes)) {
                chunks.add(new PlannedChunk(new ChunkId(encoded.fingerprint(), first, i - first), (long) work));
                first = i;
                work = 0;
                bytes = 0;
            }
            work += more;
            bytes += trialBytes;
        }
        if (first < trials.size()) {
            chunks.add(new PlannedChunk(new ChunkId(encoded.fingerprint(), first, trials.size() - first), (long) work));
        }
        return chunks;
    }
}
