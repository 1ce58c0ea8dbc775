package io.batchfront.coordinator.run;

import io.batchfront.api.FrontUpdate;
import io.batchfront.coordinator.dispatch.ChunkFailedException;
import io.batchfront.model.InputException;
import org.jboss.logging.Logger;

/** The final update of a request on which something was thrown. */
public final class FailureUpdates {
    private static final Logger LOG = Logger.getLogger(FailureUpdates.class);

    private FailureUpdates() {}

    /** For a request that has had no update yet. */
    public static FrontUpdate first(String id, Throwable cause) {
        return after(FrontUpdate.waiting(id, 0, 0), cause);
    }

    static FrontUpdate setAside(FrontUpdate latest, int lostOwners) {
        return latest.failed(
                latest.sequence() + 1,
                "set-aside",
                "its coordinator died or ran out of memory " + lostOwners
                        + " times in a row without getting any further; ask for less, or give the coordinator more memory");
    }

    static FrontUpdate after(FrontUpdate latest, Throwable cause) {
        long sequence = latest.sequence() + 1;
        if (cause instanceof InputException invalid) {
            return FrontUpdate.rejected(latest.requestId(), sequence, invalid);
        }
        if (cause instanceof ChunkFailedException) {
            return latest.failed(sequence, "evaluation-failed", String.valueOf(cause.getMessage()));
        }
        LOG.errorf(cause, "Request %s failed in the coordinator", latest.requestId());
        return latest.failed(sequence, "internal-error", "the coordinator failed on it: " + cause);
    }
}
