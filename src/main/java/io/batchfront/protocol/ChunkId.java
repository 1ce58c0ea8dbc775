package io.batchfront.protocol;

/**
 * A slice of a round. Chunks with the same id have the same results.
 *
 * @param round the fingerprint of the round: see {@link EncodedRound}
 */
public record ChunkId(Digest round, int firstTrial, int trials) {
    static ChunkId read(BinaryReader in) {
        return new ChunkId(in.digest(), in.integer(), in.integer());
    }

    void write(BinaryWriter out) {
        out.digest(round).number(firstTrial).number(trials);
    }

    @Override
    public String toString() {
        return round + "/" + firstTrial + "+" + trials;
    }
}
