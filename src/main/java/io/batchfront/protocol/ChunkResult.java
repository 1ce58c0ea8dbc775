package io.batchfront.protocol;

import io.batchfront.simulation.Evaluation;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * A worker's answer to a {@link Chunk}.
 *
 * @param version the worker's
 * @param body the evaluations, or the cause of a failure
 */
@SuppressWarnings("ArrayRecordComponent")
public record ChunkResult(ChunkId id, long delivery, ProtocolVersion version, ChunkOutcome outcome, byte[] body)
        implements Payload {
    private static final int MAX_CAUSE_LENGTH = 2000;

    public static ChunkResult evaluated(Chunk chunk, List<Evaluation> evaluations) {
        return answer(chunk, ChunkOutcome.EVALUATED, EvaluationCodec.write(evaluations));
    }

    public static ChunkResult unevaluated(Chunk chunk, ChunkOutcome outcome, String cause) {
        String brief = cause.substring(0, Math.min(cause.length(), MAX_CAUSE_LENGTH));
        return answer(chunk, outcome, brief.getBytes(StandardCharsets.UTF_8));
    }

    private static ChunkResult answer(Chunk chunk, ChunkOutcome outcome, byte[] body) {
        return new ChunkResult(chunk.id(), chunk.delivery(), ProtocolVersion.CURRENT, outcome, body);
    }

    public static ChunkResult read(byte[] bytes) {
        BinaryReader in = new BinaryReader(bytes);
        return new ChunkResult(
                ChunkId.read(in), in.number(), ProtocolVersion.read(in), in.choice(ChunkOutcome.values()), in.bytes());
    }

    @Override
    public byte[] toBytes() {
        BinaryWriter out = new BinaryWriter();
        id.write(out);
        version.write(out.number(delivery));
        return out.choice(outcome).bytes(body).toBytes();
    }

    /** In the place of this result, if it cannot be delivered. */
    public ChunkResult failed(String cause) {
        return new ChunkResult(id, delivery, version, ChunkOutcome.FAILED, cause.getBytes(StandardCharsets.UTF_8));
    }

    public List<Evaluation> evaluations() {
        return EvaluationCodec.read(body, id.trials());
    }

    public String cause() {
        return new String(body, StandardCharsets.UTF_8);
    }
}
