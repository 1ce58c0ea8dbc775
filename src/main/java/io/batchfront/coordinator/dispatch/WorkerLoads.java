package io.batchfront.coordinator.dispatch;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Chooses a chunk's partition, so that it reaches the worker with the fewest unanswered chunks of this coordinator. */
final class WorkerLoads {
    /** A worker's first partitions are filled first, since each costs it a delay the first time that it is used. */
    private static final int CHUNKS_PER_PARTITION = 2;

    private final Map<Integer, Integer> chunks = new HashMap<>();
    private List<List<Integer>> owners = List.of();
    private int workers;
    private int turn;

    /** @param assignments each worker's partitions; where none are known, every partition stands for a worker */
    synchronized void update(int partitions, List<List<Integer>> assignments) {
        List<List<Integer>> known = assignments.stream()
                .map(own -> own.stream()
                        .filter(partition -> partition < partitions)
                        .sorted()
                        .toList())
                .filter(own -> !own.isEmpty())
                .sorted(Comparator.comparing(own -> own.get(0)))
                .toList();
        workers = known.size();
        owners = known.isEmpty()
                ? IntStream.range(0, partitions).mapToObj(List::of).toList()
                : known;
    }

    /** 0 if they are not known. */
    synchronized int workers() {
        return workers;
    }

    synchronized int place() {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int i = 1; i <= owners.size(); i++) {
            int owner = (turn + i) % owners.size();
            int load = owners.get(owner).stream().mapToInt(this::load).sum();
            if (load < least) {
                least = load;
                best = owner;
            }
        }
        turn = best;
        return placeWith(best);
    }

    /** A chunk that is sent again goes to each worker in turn: one that refuses chunks looks the idlest of all. */
    synchronized int placeAgain(int previous) {
        release(previous);
        int owner = IntStream.range(0, owners.size())
                .filter(index -> owners.get(index).contains(previous))
                .findFirst()
                .orElse(turn);
        return placeWith((owner + 1) % owners.size());
    }

    synchronized void release(int partition) {
        chunks.merge(partition, -1, Integer::sum);
    }

    private int placeWith(int owner) {
        int partition =
                Collections.min(owners.get(owner), Comparator.comparingInt(own -> load(own) / CHUNKS_PER_PARTITION));
        chunks.merge(partition, 1, Integer::sum);
        return partition;
    }

    private int load(int partition) {
        return chunks.getOrDefault(partition, 0);
    }
}
