package io.batchfront.worker;

import io.batchfront.protocol.ChunkOutcome;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** {@code docs/operations.md} describes each metric. */
final class WorkerMetrics {
    private final MeterRegistry registry;
    private final Counter evaluations;
    private final Counter instances;
    private final Timer chunkTime;

    WorkerMetrics(MeterRegistry registry, int threads, Supplier<Number> heldChunks) {
        this.registry = registry;
        evaluations = Counter.builder("batchfront.evaluations")
                .description("Policies simulated")
                .register(registry);
        instances = Counter.builder("batchfront.simulated.instances")
                .description("Activity instances simulated")
                .register(registry);
        chunkTime = Timer.builder("batchfront.chunk.duration")
                .description("Simulation time per chunk, summed over threads")
                .serviceLevelObjectives(LongStream.of(10, 25, 50, 100, 250, 500, 1000, 5000, 30_000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(registry);
        Gauge.builder("batchfront.worker.threads", () -> threads)
                .description("Simulation threads")
                .register(registry);
        Gauge.builder("batchfront.worker.chunks.held", heldChunks)
                .description("Chunks taken from the topic and not yet answered")
                .register(registry);
        Arrays.stream(ChunkOutcome.values()).forEach(this::chunks);
    }

    void evaluated(List<Evaluation> results, int cases, Duration time) {
        evaluations.increment(results.size());
        instances.increment((double) results.stream()
                .flatMap(evaluation -> evaluation.replications().stream())
                .mapToLong(kpis -> Math.round(kpis.get(Kpi.INSTANCES_PER_CASE) * cases))
                .sum());
        chunkTime.record(time);
    }

    Counter chunks(ChunkOutcome outcome) {
        return Counter.builder("batchfront.chunks")
                .description("Chunks answered")
                .tag("outcome", outcome.key())
                .register(registry);
    }
}
