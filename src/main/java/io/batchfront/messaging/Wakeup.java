package io.batchfront.messaging;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Ends a loop's pause early. A signal that comes before the pause is kept, and several count as one. */
public final class Wakeup {
    private final Semaphore signals = new Semaphore(0);

    public void signal() {
        signals.release();
    }

    public void await(Duration longest) throws InterruptedException {
        if (signals.tryAcquire(longest.toMillis(), TimeUnit.MILLISECONDS)) {
            signals.drainPermits();
        }
    }
}
