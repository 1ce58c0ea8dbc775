package io.batchfront.coordinator;

import io.batchfront.coordinator.store.DatabaseException;
import io.batchfront.messaging.Loop;
import io.batchfront.messaging.RecordRefusal;
import io.smallrye.mutiny.Uni;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.jboss.logging.Logger;

/** How the coordinator's own threads wait for the database and the broker. An interrupt is the signal to stop. */
public final class Await {
    private static final Logger LOG = Logger.getLogger(Await.class);
    private static final long FIRST_PAUSE_MILLIS = 100;
    private static final long LONGEST_PAUSE_MILLIS = 2000;
    private static final int ATTEMPTS_PER_WARNING = 30;

    private Await() {}

    public static <T> T result(Uni<T> step) throws InterruptedException {
        try {
            return step.subscribeAsCompletionStage().get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new CompletionException(e.getCause());
        }
    }

    /** Outlasts any outage, so the step must be safe to repeat. A refusal that no later try would escape is thrown. */
    public static <T> T withRetries(String purpose, Uni<T> step) throws InterruptedException {
        long pause = FIRST_PAUSE_MILLIS;
        for (int attempt = 0; ; attempt++) {
            try {
                return result(step);
            } catch (RuntimeException e) {
                if (DatabaseException.isRefusal(e) || RecordRefusal.isPermanent(e)) {
                    throw e;
                }
                Loop.retrying();
                if (attempt % ATTEMPTS_PER_WARNING == 0) {
                    LOG.warnf("Cannot %s, and will keep trying: %s", purpose, e.getMessage());
                    LOG.debug("The cause", e);
                }
            }
            Thread.sleep(pause);
            pause = Math.min(LONGEST_PAUSE_MILLIS, 2 * pause);
        }
    }
}
