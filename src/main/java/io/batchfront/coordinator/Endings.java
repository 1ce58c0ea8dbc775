package io.batchfront.coordinator;

import io.batchfront.contract.FrontUpdate;
import io.batchfront.model.InputException;
import org.jboss.logging.Logger;

/** The final update of a request on which something was thrown. */
final class Endings {
    private static final Logger LOG = Logger.getLogger(Endings.class);

    private Endings() {}

    /** For a request that has had no update yet. */
    static FrontUpdate first(String id, Throwable cause) {
        return after(FrontUpdate.waiting(id, 0, 0), cause);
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
