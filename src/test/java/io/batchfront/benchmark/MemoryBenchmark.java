package io.batchfront.benchmark;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.batchfront.api.ModelSource;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.format.InputFile;
import io.batchfront.settings.Settings;
import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.ServiceProcess;
import io.restassured.RestAssured;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * The peak resident memory of a coordinator and a worker that size themselves to the chart's limits, while the
 * coordinator runs as many searches as the chart lets it. Linux only.
 *
 * <p>Arguments: {@code model.bpmn parameters.json BUDGET}.
 */
public final class MemoryBenchmark {
    private MemoryBenchmark() {}

    public static void main(String[] args) throws Exception {
        JsonNode values =
                new YAMLMapper().readTree(Path.of("helm/batchfront/values.yaml").toFile());
        ModelSource model =
                ModelSource.InlineModel.of(InputFile.read(Path.of(args[0])), InputFile.read(Path.of(args[1])));
        int searches = values.at("/coordinator/maxRunning").asInt();
        try (Cluster cluster = new Cluster()) {
            ServiceProcess coordinator = start(cluster, values, "coordinator");
            ServiceProcess worker = start(cluster, values, "worker");
            report("idle", coordinator.awaitReady(), worker.awaitReady());
            for (int seed = 1; seed <= searches; seed++) {
                ObjectNode request = new OptimizationRequest("search-" + seed, model, Settings.DEFAULT).toJson();
                request.withObject("/simulation").put("seed", seed);
                request.withObject("/search").put("budget", Integer.parseInt(args[2]));
                RestAssured.given()
                        .contentType("application/json")
                        .body(request.toString())
                        .post(coordinator.url("/api/v1/optimizations"))
                        .then()
                        .statusCode(202);
            }
            await().atMost(Duration.ofHours(1))
                    .pollInterval(Duration.ofSeconds(2))
                    .failFast(() -> !coordinator.handle().isAlive()
                            || !worker.handle().isAlive()
                            || ended(coordinator, "failed") > 0)
                    .until(() -> ended(coordinator, "completed") == searches);
            report("peak over " + searches + " searches", coordinator, worker);
        }
        // The embedded servers stop with the JVM.
        System.exit(0);
    }

    /** In a container of less than 2 GB the JVM takes the serial collector by itself. */
    private static ServiceProcess start(Cluster cluster, JsonNode values, String role) {
        JsonNode limits = values.path(role).at("/resources/limits");
        List<String> options = List.of(
                "-XX:MaxRAM=" + limits.path("memory").asText().replace("i", ""),
                "-XX:MaxRAMPercentage=50",
                "-XX:+UseSerialGC",
                "-XX:ActiveProcessorCount=" + limits.path("cpu").asInt(2));
        return cluster.run(options, Map.of(), "serve", "--role", role);
    }

    private static double ended(ServiceProcess coordinator, String outcome) {
        return coordinator.metric("batchfront_requests_total{outcome=\"" + outcome + "\"}");
    }

    private static void report(String when, ServiceProcess coordinator, ServiceProcess worker) throws IOException {
        System.out.println(when + ": coordinator " + memory(coordinator) + "; worker " + memory(worker));
    }

    private static String memory(ServiceProcess process) throws IOException {
        long heap = Math.round(process.metric("jvm_memory_committed_bytes{area=\"heap\"}")) >> 20;
        return peakMebibytes(process) + " MiB resident, with a heap of " + heap + " MiB";
    }

    private static long peakMebibytes(ServiceProcess process) throws IOException {
        String peak = Files.readAllLines(Path.of("/proc/" + process.handle().pid() + "/status")).stream()
                .filter(line -> line.startsWith("VmHWM:"))
                .findFirst()
                .orElseThrow();
        return Long.parseLong(peak.replaceAll("\\D", "")) / 1024;
    }
}
