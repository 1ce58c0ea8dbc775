package io.batchfront.coordinator.dispatch;

/** A chunk has failed as often as it may be tried, or cannot be sent at all. */
public final class ChunkFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ChunkFailedException(int attempts, String cause) {
        super("a simulation failed " + attempts + " time(s), last with: " + cause);
    }

    ChunkFailedException(String message, Throwable refusal) {
        super(message, refusal);
    }
}
