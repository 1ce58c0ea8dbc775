package io.batchfront.coordinator.run;

import io.batchfront.coordinator.store.Checkpoint;
import io.batchfront.protocol.BinaryReader;
import io.batchfront.protocol.BinaryWriter;
import io.batchfront.protocol.Digest;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * What a search has been told. A search is a function of that, so telling it the same again restores it. A stored round
 * counts only if it has the fingerprint of the round that is asked: after an upgrade that changes the simulator or the
 * search, the first one differs, and the search begins anew rather than mix two versions.
 */
final class Journal {
    /** Reads the checkpoint that begins with a round. */
    interface CheckpointReader {
        Optional<Checkpoint> at(int firstRound) throws InterruptedException;
    }

    /**
     * @param wrapUp whether the time limit was called just before this round was told
     * @param elapsed the search's time until then
     */
    @SuppressWarnings("ArrayRecordComponent")
    record StoredRound(Digest fingerprint, boolean wrapUp, Duration elapsed, byte[] evaluations) {}

    private final CheckpointReader source;
    private final Queue<StoredRound> stored = new ArrayDeque<>();
    private boolean replaying = true;
    private int rounds;

    // While replaying, these hold the part of the present checkpoint that has matched, which stays if the rest does
    // not.
    private BinaryWriter unsaved = new BinaryWriter();
    private int firstUnsaved;

    Journal(CheckpointReader source) {
        this.source = source;
    }

    /** The next round as it went before. Once there is none, or another, there is never one again. */
    Optional<StoredRound> replay(Digest fingerprint) throws InterruptedException {
        if (replaying && stored.isEmpty()) {
            saved();
            source.at(rounds).ifPresent(this::load);
        }
        StoredRound entry = stored.poll();
        if (entry == null || !entry.fingerprint().equals(fingerprint)) {
            replaying = false;
            stored.clear();
            return Optional.empty();
        }
        add(fingerprint, entry.wrapUp(), entry.elapsed(), List.of(entry.evaluations()));
        return Optional.of(entry);
    }

    void add(Digest fingerprint, boolean wrapUp, Duration elapsed, Collection<byte[]> evaluations) {
        unsaved.digest(fingerprint).flag(wrapUp).duration(elapsed);
        unsaved.number(evaluations.stream().mapToInt(part -> part.length).sum());
        evaluations.forEach(part -> unsaved.raw(part, 0, part.length));
        rounds++;
    }

    int rounds() {
        return rounds;
    }

    int unsavedBytes() {
        return unsaved.size();
    }

    @Nullable
    Checkpoint unsaved() {
        return firstUnsaved == rounds ? null : new Checkpoint(firstUnsaved, unsaved.toBytes());
    }

    void saved() {
        unsaved = new BinaryWriter();
        firstUnsaved = rounds;
    }

    private void load(Checkpoint checkpoint) {
        BinaryReader in = new BinaryReader(checkpoint.rounds());
        while (in.hasMore()) {
            stored.add(new StoredRound(in.digest(), in.flag(), in.duration(), in.bytes()));
        }
    }
}
