package io.batchfront.coordinator.dispatch;

import io.batchfront.protocol.ChunkId;
import io.batchfront.protocol.ChunkResult;
import io.batchfront.protocol.EncodedRound;
import io.batchfront.protocol.MalformedEventException;
import org.jspecify.annotations.Nullable;

/** How one search reaches the workers. */
public interface WorkerLink extends AutoCloseable {

    /** @param workers 0 if their number is not known */
    record Capacity(int workers, int messageBytes) {}

    Capacity capacity();

    /** Does not wait for the broker, except to publish the model first. */
    void send(EncodedRound round, ChunkId id, long delivery, Runnable ifNotSent) throws InterruptedException;

    /** A worker could not find the model, so the next chunk must be preceded by it. */
    void modelMissing();

    /** Tells the workers not to bother with the chunks that they have been sent. */
    void withdraw();

    /**
     * The next result that has this search's key, or null if none comes in time. Throws a
     * {@link MalformedEventException} for a damaged one.
     */
    @Nullable
    ChunkResult receive(long nanos) throws InterruptedException;

    @Override
    void close();
}
