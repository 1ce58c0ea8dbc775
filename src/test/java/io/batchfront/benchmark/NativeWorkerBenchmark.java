package io.batchfront.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.api.FrontUpdate;
import io.batchfront.format.json.Json;
import io.batchfront.testing.Corpus;
import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.Eventually;
import io.batchfront.testing.service.Requests;
import io.batchfront.testing.service.Servers;
import io.batchfront.testing.service.ServiceProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The native worker beside a warm JVM worker, each with one thread and a coordinator of its own. They take turns on the
 * same searches, whose fronts must be equal. The CPU is the whole process's, less the JVM's compilers. Argument: the binary.
 */
public final class NativeWorkerBenchmark {
    private static final int BUDGET = 300;
    private static final int WARM_UP_RUNS = 2;
    private static final int RUNS = 2;
    private static final int AT_ONCE = 16;

    private record Measured(double cpu, String content) {}

    private final Cluster cluster;
    private final ServiceProcess worker;
    private int requests;

    private NativeWorkerBenchmark(String kind, Cluster cluster, Supplier<ServiceProcess> start) throws IOException {
        this.cluster = cluster;
        cluster.serve("coordinator").awaitReady();
        cluster.send(Requests.laboratory("first", 10));
        Eventually.that("a waiting chunk", () -> !cluster.records("evaluations").isEmpty());
        long started = System.currentTimeMillis();
        worker = start.get();
        ServiceBenchmark.awaitEnd(cluster, "first");
        System.out.printf(
                Locale.ROOT,
                "%s: first result after %.2f s, then %d MiB resident%n",
                kind,
                (cluster.records("evaluation-results").get(0).timestamp() - started) / 1e3,
                mebibytes("VmRSS"));
    }

    public static void main(String[] args) throws IOException {
        try (Servers servers = Servers.durable();
                Cluster first = new Cluster(servers, Map.of()).with("BATCHFRONT_THREADS", "1");
                Cluster second = new Cluster(servers, Map.of()).with("BATCHFRONT_THREADS", "1")) {
            // As the chart's limits size it.
            List<String> options =
                    List.of("-Xmx256m", "-XX:ActiveProcessorCount=1", "-XX:-UseDynamicNumberOfCompilerThreads");
            var jvm = new NativeWorkerBenchmark(
                    "JVM", first, () -> first.run(options, Map.of(), "serve", "--role", "worker"));
            var binary = new NativeWorkerBenchmark(
                    "native", second, () -> ServiceProcess.start(List.of(args[0], "-Xmx150m"), second.environment()));
            try {
                compare(jvm, binary);
                System.out.printf(
                        Locale.ROOT,
                        "at the peak, after %d searches at once: JVM %d MiB, native %d MiB%n",
                        AT_ONCE,
                        jvm.peak(),
                        binary.peak());
            } finally {
                binary.worker.kill();
            }
        }
    }

    private static void compare(NativeWorkerBenchmark jvm, NativeWorkerBenchmark binary) {
        IntStream.range(0, WARM_UP_RUNS).forEach(run -> Corpus.MODELS.forEach(model -> jvm.search(model, -run)));
        for (String model : Corpus.MODELS) {
            double[] cpu = new double[2];
            for (int seed = 1; seed <= RUNS; seed++) {
                Measured onJvm = jvm.search(model, seed);
                Measured compiled = binary.search(model, seed);
                assertThat(compiled.content()).isEqualTo(onJvm.content());
                cpu[0] += onJvm.cpu();
                cpu[1] += compiled.cpu();
            }
            System.out.printf(
                    Locale.ROOT, "%s: JVM %.1f s, native %.1f s: %.2f times%n", model, cpu[0], cpu[1], cpu[1] / cpu[0]);
        }
    }

    private Measured search(String model, int seed) {
        double before = cpu();
        var last = ServiceBenchmark.awaitEnd(cluster, send(model, seed, BUDGET));
        return new Measured(cpu() - before, Requests.content(Json.read(last.value(), FrontUpdate.class)));
    }

    private long peak() throws IOException {
        IntStream.range(0, AT_ONCE)
                .mapToObj(seed -> send("academic", 100 + seed, 10))
                .toList()
                .forEach(id -> ServiceBenchmark.awaitEnd(cluster, id));
        return mebibytes("VmHWM");
    }

    private String send(String model, int seed, int budget) {
        String id = "native-" + requests++;
        ObjectNode request = CorpusProblems.request(model).put("id", id);
        request.putObject("simulation").put("seed", seed);
        request.putObject("search").put("budget", budget);
        cluster.send(request);
        return id;
    }

    private double cpu() {
        return ServiceBenchmark.cpu(List.of(worker)) - ServiceBenchmark.compilerCpu(worker);
    }

    private long mebibytes(String field) throws IOException {
        return Files.readAllLines(Path.of("/proc/" + worker.handle().pid() + "/status")).stream()
                .filter(line -> line.startsWith(field))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) >> 10)
                .sum();
    }
}
