package io.batchfront.coordinator.run;

import io.batchfront.coordinator.store.Checkpoint;
import io.batchfront.protocol.Digest;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** A checkpoint of two rounds, as the journal writes and reads it. */
public final class CheckpointSample {
    private static final Digest FIRST = new Digest(5, 6);
    private static final Digest SECOND = new Digest(7, 8);

    private CheckpointSample() {}

    public static byte[] write(byte[] evaluations) {
        Journal journal = new Journal(round -> Optional.empty());
        journal.add(FIRST, false, Duration.ofMillis(1500), List.of(evaluations));
        journal.add(SECOND, true, Duration.ofHours(2), List.of(new byte[] {1}, new byte[] {2, 3}));
        return journal.unsaved().rounds();
    }

    /** Whether the journal finds both rounds in a sample, whichever release wrote it. */
    public static boolean isReplayed(byte[] sample) throws InterruptedException {
        Journal journal = new Journal(round -> Optional.of(new Checkpoint(0, sample)));
        return journal.replay(FIRST).filter(entry -> !entry.wrapUp()).isPresent()
                && journal.replay(SECOND).filter(entry -> entry.wrapUp()).isPresent();
    }
}
