package io.batchfront.messaging;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Work that a process repeats for as long as it lives. Nothing that a turn throws ends it, and it shows both when it
 * last got something done and when it last tried.
 */
public final class Loop {
    private static final Logger LOG = Logger.getLogger(Loop.class);
    private static final ThreadLocal<@Nullable Loop> CURRENT = new ThreadLocal<>();
    private static final long PAUSE_AFTER_FAILURE_MILLIS = 1000;
    private static final int FAILURES_PER_WARNING = 60;

    /** A turn that finds nothing to do is progress too. */
    @FunctionalInterface
    public interface Turn {
        void take() throws Exception;
    }

    private final String name;
    private final LongSupplier clock;
    private volatile long progressedAt;
    private volatile long triedAt;

    private int failures;

    Loop(String name, LongSupplier nanoClock) {
        this.name = name;
        clock = nanoClock;
        progressedAt = nanoClock.getAsLong();
        triedAt = progressedAt;
    }

    /** For a turn that tries again by itself. On any other thread it does nothing. */
    public static void retrying() {
        Loop loop = CURRENT.get();
        if (loop != null) {
            loop.triedAt = loop.clock.getAsLong();
        }
    }

    /** Until the thread is interrupted. */
    void run(Duration pause, Turn turn) {
        CURRENT.set(this);
        try {
            while (!Thread.currentThread().isInterrupted()) {
                Thread.sleep(take(turn) ? pause.toMillis() : PAUSE_AFTER_FAILURE_MILLIS);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    /** Whether it made progress. An {@link Error} does not count as a try, since a restart may well cure it. */
    boolean take(Turn turn) throws InterruptedException {
        try {
            turn.take();
            progressedAt = clock.getAsLong();
            triedAt = progressedAt;
            failures = 0;
            return true;
        } catch (InterruptedException stopping) {
            throw stopping;
        } catch (Throwable failure) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            triedAt = failure instanceof Error ? triedAt : clock.getAsLong();

            if (failures++ % FAILURES_PER_WARNING == 0) {
                LOG.warnf(
                        failure instanceof Error ? failure : null,
                        "The loop '%s' makes no progress, and will keep trying: %s",
                        name,
                        ExceptionUtils.getRootCauseMessage(failure));
                LOG.debug("The cause", failure);
            }
            return false;
        }
    }

    String name() {
        return name;
    }

    Duration sinceProgress() {
        return Duration.ofNanos(clock.getAsLong() - progressedAt);
    }

    Duration sinceTry() {
        return Duration.ofNanos(clock.getAsLong() - triedAt);
    }
}
