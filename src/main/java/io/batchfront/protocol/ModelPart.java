package io.batchfront.protocol;

/** One message's worth of a compressed model. */
@SuppressWarnings("ArrayRecordComponent")
public record ModelPart(Digest model, int index, int count, byte[] content) implements Payload {

    public static ModelPart read(byte[] bytes) {
        BinaryReader in = new BinaryReader(bytes);
        return new ModelPart(in.digest(), in.integer(), in.integer(), in.bytes());
    }

    @Override
    public byte[] toBytes() {
        return new BinaryWriter()
                .digest(model)
                .number(index)
                .number(count)
                .bytes(content)
                .toBytes();
    }

    /** Compaction keeps one message per key. */
    public String key() {
        return model + "/" + index;
    }
}
