package io.batchfront.coordinator.dispatch;

import io.batchfront.protocol.ChunkId;
import io.batchfront.protocol.EncodedRound;
import org.jspecify.annotations.Nullable;

/** How one search reaches the workers. */
public interface WorkerLink extends AutoCloseable {

    /** Does not wait for the broker, except to publish the model first. */
    void send(EncodedRound round, ChunkId id, long delivery, Runnable ifNotSent) throws InterruptedException;

    /** A worker could not find the model, so the next chunk must be preceded by it. */
    void modelMissing();

    /** Tells the workers not to bother with the chunks that they have been sent. */
    void withdraw();

    /** The next message on the results topic that has this search's key, or null if none comes in time. */
    byte @Nullable [] receive(long nanos) throws InterruptedException;

    @Override
    void close();
}
