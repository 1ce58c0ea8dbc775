package io.batchfront.simulation.pool;

import io.batchfront.simulation.engine.Instance;

/** Takes closed batches: {@code size} instances, linked from {@code first} on. */
public interface Outlet {
    /** The batch gets its resource as any work does, and may have to queue for it. */
    void release(Instance first, int size, long now);

    /** A resource that is free and on duty, or {@link ResourcePicker#NONE}. */
    int freeResource(int activity, long now, long randomKey);

    /** After {@link #freeResource} has found none: the earliest instant at which one can be. */
    long nextFreeResource();

    /** Gives the batch to the resource that {@link #freeResource} has found. */
    void start(Instance first, int size, int resource, long now);

    /** A pool has had a full batch left after every {@link #start} for this many milliseconds. */
    void leftBehind(int activity, long spell);
}
