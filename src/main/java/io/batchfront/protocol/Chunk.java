package io.batchfront.protocol;

import io.batchfront.simulation.Trial;
import java.util.List;

/**
 * Trials for one worker.
 *
 * @param delivery differs each time that the coordinator sends the chunk, which tells a new failure from a repeated one
 * @param modelOffset where on the models topic the coordinator put the model
 * @param body readable only by the same {@link ProtocolVersion}
 */
@SuppressWarnings("ArrayRecordComponent")
public record Chunk(ChunkId id, long delivery, ProtocolVersion version, long modelOffset, byte[] body)
        implements Payload {

    public record Work(ScenarioRef scenario, List<Trial> trials) {}

    public static Chunk read(byte[] bytes) {
        BinaryReader in = new BinaryReader(bytes);
        return new Chunk(ChunkId.read(in), in.number(), ProtocolVersion.read(in), in.number(), in.bytes());
    }

    @Override
    public byte[] toBytes() {
        BinaryWriter out = new BinaryWriter();
        id.write(out);
        version.write(out.number(delivery));
        return out.number(modelOffset).bytes(body).toBytes();
    }

    public Work work() {
        BinaryReader in = new BinaryReader(body);
        return new Work(ScenarioRef.read(in), in.repeat(id.trials(), TrialCodec::read));
    }
}
