package io.batchfront.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class LoopTest {
    private final AtomicLong nanos = new AtomicLong();
    private final Loop loop = new Loop("test", nanos::get);

    @Test
    void anOutageIsAStallThatNoRestartWouldCure() throws InterruptedException {
        nanos.set(100);
        loop.take(() -> {
            throw new IOException("away");
        });

        assertThat(loop.sinceProgress()).hasNanos(100);
        assertThat(loop.sinceTry()).isZero();
    }

    @Test
    void anErrorThatKeepsComingCallsForARestart() throws InterruptedException {
        nanos.set(100);
        loop.take(() -> {
            throw new NoClassDefFoundError("broken");
        });

        assertThat(loop.sinceTry()).hasNanos(100);
    }

    @Test
    void anErrorDoesNotEndItAndATurnThatRetriesIsNotHung() {
        List<Duration> seen = new ArrayList<>();

        loop.run(Duration.ZERO, () -> {
            if (nanos.addAndGet(100) == 100) {
                throw new OutOfMemoryError();
            }
            Loop.retrying();
            seen.addAll(List.of(loop.sinceProgress(), loop.sinceTry()));
            Thread.currentThread().interrupt();
        });

        assertThat(Thread.interrupted()).isTrue();
        assertThat(seen).containsExactly(Duration.ofNanos(200), Duration.ZERO);
        assertThat(loop.sinceProgress()).isZero();
    }
}
