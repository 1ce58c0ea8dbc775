package io.batchfront.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.api.FrontUpdate;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.api.PreparedModel;
import io.batchfront.format.json.Json;
import io.batchfront.protocol.Chunk;
import io.batchfront.protocol.ChunkId;
import io.batchfront.protocol.ChunkResult;
import io.batchfront.search.InProcessSearch;
import io.batchfront.search.Optimization;
import io.batchfront.search.SearchSettings;
import io.batchfront.settings.Optimizations;
import io.batchfront.simulation.Simulator;
import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.Eventually;
import io.batchfront.testing.service.Servers;
import io.batchfront.testing.service.ServiceProcess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * What the service costs, on the corpus model {@code academic} at the default settings, with real processes.
 * Arguments: {@code overhead}, {@code workers} or {@code burst}, and for the first two a number of measured runs.
 */
public final class ServiceBenchmark {
    private static final List<String> JVM = List.of("-Xmx512m", "-XX:-UseDynamicNumberOfCompilerThreads");
    private static final int BUDGET = SearchSettings.DEFAULT.budget();
    private static final int BURST = 200;

    private record Run(
            double seconds, double coordinatorCpu, double compilerCpu, double workerCpu, double chunksInFlight) {}

    private final Cluster cluster;
    private int requests;

    private ServiceBenchmark(Cluster cluster) {
        this.cluster = cluster;
    }

    public static void main(String[] args) {
        int runs = args.length > 1 ? Integer.parseInt(args[1]) : 3;
        try (Servers servers = Servers.durable();
                Cluster cluster = new Cluster(servers, Map.of()).without("BATCHFRONT_TOPICS_PARTITIONS")) {
            ServiceBenchmark benchmark = new ServiceBenchmark(cluster);
            switch (args.length == 0 ? "overhead" : args[0]) {
                case "overhead" -> benchmark.overhead(runs);
                case "workers" -> benchmark.workers(runs);
                case "burst" -> benchmark.burst();
                default ->
                    throw new IllegalArgumentException("expected overhead, workers or burst, but found " + args[0]);
            }
        }
    }

    /** Through Kafka against in process, and the coordinator's CPU against the worker's. */
    private void overhead(int runs) {
        ServiceProcess coordinator = serve("coordinator");
        List<ServiceProcess> worker = List.of(serve("worker"));
        warmUp(coordinator, worker);
        inProcess(academic(0).set("search", Json.object().put("budget", BUDGET / 4)));
        for (int seed = 1; seed <= runs; seed++) {
            Run run = search(academic(seed), coordinator, worker);
            double local = inProcess(academic(seed));
            print(
                    "through Kafka %.1f s, in process %.1f s: %.2f times; CPU per policy: coordinator %.0f us, worker %.0f us: %.1f%%, or %.1f%% without the coordinator's JIT compilers; %.1f chunks in flight",
                    run.seconds(),
                    local,
                    run.seconds() / local,
                    1e6 * run.coordinatorCpu() / BUDGET,
                    1e6 * run.workerCpu() / BUDGET,
                    100 * run.coordinatorCpu() / run.workerCpu(),
                    100 * (run.coordinatorCpu() - run.compilerCpu()) / run.workerCpu(),
                    run.chunksInFlight());
        }
    }

    private void workers(int runs) {
        ServiceProcess coordinator = serve("coordinator");
        List<ServiceProcess> workers = List.of(serve("worker", "--threads", "1"), serve("worker", "--threads", "1"));
        warmUp(coordinator, workers);
        double two = IntStream.rangeClosed(1, runs)
                .mapToDouble(
                        seed -> search(academic(seed), coordinator, workers).seconds())
                .sum();
        workers.get(1).terminate();
        Eventually.that("one worker", () -> cluster.workers().size() == 1);
        double one = IntStream.rangeClosed(1, runs)
                .mapToDouble(seed -> search(academic(seed), coordinator, workers.subList(0, 1))
                        .seconds())
                .sum();
        print("one single-threaded worker %.1f s, two %.1f s: %.2f times as fast", one / runs, two / runs, one / two);
    }

    /** Both roles share one heap of 512 MB, and every request has a seed, and so a scenario, of its own. */
    private void burst() {
        ServiceProcess service = cluster.run(List.of("-Xmx512m", "-XX:+ExitOnOutOfMemoryError"), Map.of(), "serve")
                .awaitReady();
        long start = System.nanoTime();
        for (int seed = 1; seed <= BURST; seed++) {
            ObjectNode request = academic(seed);
            request.withObject("/simulation").put("cases", 100).put("replications", 2);
            request.withObject("/search").put("budget", 50).put("confirmationReplications", 4);
            cluster.send(request);
        }
        double[] mostHeap = {0};
        for (int finished = BURST / 10; finished <= BURST; finished += BURST / 10) {
            int wanted = finished;
            Eventually.that(
                    wanted + " finished requests",
                    () -> cluster.count("select count(*) from optimization where stage = 'FINISHED'") >= wanted);
            mostHeap[0] = Math.max(mostHeap[0], service.metric("jvm_gc_live_data_size_bytes"));
        }
        print(
                "%d of %d requests completed in %.0f s, in a heap of 512 MB; most live data seen after a collection: %.0f MB",
                cluster.count("select count(*) from optimization where status = 'COMPLETED'"),
                BURST,
                (System.nanoTime() - start) / 1e9,
                mostHeap[0] / (1 << 20));
    }

    /** The coordinator does so little that its code warms slowly, so cheap searches in narrow rounds come first. */
    private void warmUp(ServiceProcess coordinator, List<ServiceProcess> workers) {
        Eventually.that("all workers", () -> cluster.workers().size() == workers.size());
        for (int seed = 1; seed <= 4; seed++) {
            ObjectNode request = academic(-seed);
            request.withObject("/simulation").put("cases", 50);
            request.withObject("/search").put("roundSize", 4);
            search(request, coordinator, workers);
        }
        search(academic(0), coordinator, workers);
    }

    private Run search(ObjectNode request, ServiceProcess coordinator, List<ServiceProcess> workers) {
        String id = request.path("id").asText();
        double coordinatorBefore = cpu(List.of(coordinator));
        double compilersBefore = compilerCpu(coordinator);
        double workersBefore = cpu(workers);
        long start = System.currentTimeMillis();
        cluster.send(request);
        long end = awaitEnd(cluster, id).timestamp();
        return new Run(
                (end - start) / 1e3,
                cpu(List.of(coordinator)) - coordinatorBefore,
                compilerCpu(coordinator) - compilersBefore,
                cpu(workers) - workersBefore,
                chunksInFlight(id, end - start));
    }

    /** The final update. Looking for it must take next to no CPU from the search. */
    static ConsumerRecord<byte[], byte[]> awaitEnd(Cluster cluster, String id) {
        while (true) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(500));
            List<ConsumerRecord<byte[], byte[]>> updates = cluster.records("fronts", id);
            if (!updates.isEmpty()) {
                ConsumerRecord<byte[], byte[]> last = updates.get(updates.size() - 1);
                FrontUpdate update = Json.read(last.value(), FrontUpdate.class);
                if (update.status().isFinal()) {
                    assertThat(update.status()).isEqualTo(FrontUpdate.Status.COMPLETED);
                    return last;
                }
            }
        }
    }

    /** By Little's law: the time from chunk to result, summed, over the time of the search. */
    private double chunksInFlight(String id, long millis) {
        Map<ChunkId, Long> sent = new HashMap<>();
        cluster.records("evaluations", id)
                .forEach(record -> sent.putIfAbsent(Chunk.read(record.value()).id(), record.timestamp()));
        return cluster.records("evaluation-results", id).stream()
                        .mapToDouble(record -> record.timestamp()
                                - sent.get(ChunkResult.read(record.value()).id()))
                        .sum()
                / millis;
    }

    private static double inProcess(JsonNode json) {
        long start = System.nanoTime();
        OptimizationRequest request = OptimizationRequest.read(json);
        Optimization optimization = Optimizations.resolve(
                PreparedModel.of(request.model(), request.settings()).loaded(), request.settings());
        InProcessSearch.run(
                optimization,
                Simulator.compile(optimization.scenario()),
                Runtime.getRuntime().availableProcessors(),
                System::nanoTime,
                () -> false,
                progress -> {});
        return (System.nanoTime() - start) / 1e9;
    }

    private ObjectNode academic(int seed) {
        ObjectNode request = CorpusProblems.request("academic").put("id", "benchmark-" + requests++);
        request.putObject("simulation").put("seed", seed);
        return request;
    }

    private ServiceProcess serve(String role, String... more) {
        String[] arguments = Stream.concat(Stream.of("serve", "--role", role), Stream.of(more))
                .toArray(String[]::new);
        return cluster.run(JVM, Map.of(), arguments).awaitReady();
    }

    /** Of the whole process: compiler and collector threads count too. */
    static double cpu(List<ServiceProcess> processes) {
        return processes.stream()
                .mapToDouble(process ->
                        process.handle().info().totalCpuDuration().orElseThrow().toNanos() / 1e9)
                .sum();
    }

    /** Of the JIT's threads, as Linux counts it. They fall idle in a process that has run for long. */
    static double compilerCpu(ServiceProcess process) {
        try (Stream<Path> threads =
                Files.list(Path.of("/proc/" + process.handle().pid() + "/task"))) {
            double nanos = 0;
            for (Path thread : threads.toList()) {
                if (readIfAlive(thread.resolve("comm")).contains("CompilerThre")) {
                    nanos += Double.parseDouble(
                            readIfAlive(thread.resolve("schedstat")).split(" ", 2)[0]);
                }
            }
            return nanos / 1e9;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String readIfAlive(Path ofThread) {
        try {
            return Files.readString(ofThread);
        } catch (IOException ended) {
            return "0";
        }
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
