package io.batchfront.worker;

import io.batchfront.protocol.ChunkId;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;

/** The chunks that this worker has taken from the topic and not yet answered. */
final class HeldChunks {
    record Key(String requestId, ChunkId id) {}

    private record Held(int partition, ChunkRun run) {}

    private final int capacity;
    private final Map<Key, Held> chunks = new HashMap<>();
    private CompletableFuture<Void> room = CompletableFuture.completedFuture(null);

    HeldChunks(int capacity) {
        this.capacity = capacity;
    }

    /** False if it is held already: the coordinator sends a long chunk again while it still runs. */
    synchronized boolean add(Key key, int partition, ChunkRun run) {
        boolean added = chunks.putIfAbsent(key, new Held(partition, run)) == null;
        if (chunks.size() >= capacity && room.isDone()) {
            room = new CompletableFuture<>();
        }
        return added;
    }

    void remove(Key key) {
        CompletableFuture<Void> freed;
        synchronized (this) {
            chunks.remove(key);
            notifyAll();
            freed = room;
        }
        freed.complete(null);
    }

    /** Completes when another chunk may be taken. */
    synchronized CompletableFuture<Void> room() {
        return room;
    }

    synchronized int size() {
        return chunks.size();
    }

    synchronized List<ChunkRun> from(IntPredicate partitions) {
        return chunks.values().stream()
                .filter(held -> partitions.test(held.partition()))
                .map(Held::run)
                .toList();
    }

    synchronized void awaitNone(Duration timeout) throws InterruptedException {
        long deadline = System.nanoTime() + timeout.toNanos();
        while (!chunks.isEmpty() && System.nanoTime() - deadline < 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
    }
}
