package io.batchfront.messaging;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;

/** Runs the process's loops, and shows their progress in the probes and the metrics. */
@Singleton
public class Loops {
    private static final long STOP_MILLIS = 2000;

    private final MeterRegistry registry;
    private final Duration stallAfter;
    private final Duration restartAfter;
    private final Map<Loop, Thread> running = new ConcurrentHashMap<>();

    Loops(
            MeterRegistry registry,
            @ConfigProperty(name = "batchfront.stall-after") Duration stallAfter,
            @ConfigProperty(name = "batchfront.restart-after") Duration restartAfter) {
        this.registry = registry;
        this.stallAfter = stallAfter;
        this.restartAfter = restartAfter;
    }

    /** @param pause after each turn that made progress */
    public void start(String name, Duration pause, Loop.Turn turn) {
        Loop loop = new Loop(name, System::nanoTime);
        Gauge.builder("batchfront.loop.stalled", () -> isStalled(loop) ? 1 : 0)
                .description("Whether a loop has made no progress for too long")
                .tag("loop", name)
                .register(registry);
        Thread thread = DaemonThreads.named(name).newThread(() -> loop.run(pause, turn));
        running.put(loop, thread);
        thread.start();
    }

    /** Stops them all, before whatever they use is closed. */
    void stop(@Observes @Priority(Interceptor.Priority.LIBRARY_BEFORE) ShutdownEvent event)
            throws InterruptedException {
        running.values().forEach(Thread::interrupt);
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(STOP_MILLIS);
        for (Thread thread : running.values()) {
            TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
        }
    }

    @Produces
    @Singleton
    @Readiness
    HealthCheck progress() {
        return () -> check("progress", this::isStalled);
    }

    /** A loop that keeps trying waits for something outside the process, and a restart would not help it. */
    @Produces
    @Singleton
    @Liveness
    HealthCheck attempts() {
        return () -> check("loops", loop -> loop.sinceTry().compareTo(restartAfter) > 0);
    }

    private boolean isStalled(Loop loop) {
        return loop.sinceProgress().compareTo(stallAfter) > 0;
    }

    /** Anyone may call a probe, so the causes stay in the log. */
    private HealthCheckResponse check(String name, Predicate<Loop> fails) {
        HealthCheckResponseBuilder response = HealthCheckResponse.named(name).up();
        running.keySet().stream()
                .filter(fails)
                .forEach(loop -> response.down()
                        .withData(
                                loop.name(),
                                "no progress for " + loop.sinceProgress().toSeconds() + " s"));
        return response.build();
    }
}
