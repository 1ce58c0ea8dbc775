package io.batchfront.protocol;

/** What became of a {@link Chunk}. The order is part of the wire format. */
public enum ChunkOutcome {
    EVALUATED("evaluated"),
    FAILED("failed"),
    MODEL_MISSING("model-missing"),
    OTHER_VERSION("other-version");

    private final String key;

    ChunkOutcome(String key) {
        this.key = key;
    }

    /** The name in metrics. */
    public String key() {
        return key;
    }
}
