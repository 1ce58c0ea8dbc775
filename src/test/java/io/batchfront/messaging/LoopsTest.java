package io.batchfront.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.testing.service.Eventually;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.junit.jupiter.api.Test;

class LoopsTest {
    @Test
    void aLoopThatHangsFailsBothProbesAndShowsInTheMetric() throws InterruptedException {
        SimpleMeterRegistry registry = new SimpleMeterRegistry();
        Loops loops = new Loops(registry, Duration.ofMillis(1), Duration.ofMillis(1));
        assertThat(loops.attempts().call().getStatus()).isEqualTo(HealthCheckResponse.Status.UP);

        loops.start("hung", Duration.ZERO, new CountDownLatch(1)::await);

        Eventually.that("a failed probe", () -> loops.attempts().call().getStatus() == HealthCheckResponse.Status.DOWN);
        assertThat(loops.progress().call().getData().orElseThrow()).containsKey("hung");
        assertThat(registry.get("batchfront.loop.stalled").gauge().value()).isOne();
        loops.stop(new ShutdownEvent());
    }
}
