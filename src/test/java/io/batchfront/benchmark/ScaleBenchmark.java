package io.batchfront.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.api.FrontUpdate;
import io.batchfront.format.json.Json;
import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.Requests;
import io.batchfront.testing.service.Servers;
import io.batchfront.testing.service.ServiceProcess;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.awaitility.Awaitility;

/**
 * How busy one heavy request keeps so many workers, on the real coordinator and broker at their defaults, with
 * {@link StandInWorker}s. Busy is the recorded CPU time over the workers' time from the request to its final update.
 * Arguments: a corpus model, its cases, and the numbers of workers. The first number is run once more beforehand, to
 * warm the coordinator.
 */
public final class ScaleBenchmark {
    private ScaleBenchmark() {}

    public static void main(String[] args) throws Exception {
        ObjectNode request =
                CorpusProblems.request(args.length > 0 ? args[0] : "academic").put("id", "recorded");
        request.putObject("simulation").put("cases", CorpusProblems.argument(args, 1, 100_000));
        List<Integer> counts = args.length > 2
                ? Stream.of(args).skip(2).map(Integer::valueOf).toList()
                : List.of(60, 60, 60, 100, 80, 40, 20, 10, 4, 1);
        RecordedSearch recording = RecordedSearch.of(request);
        System.out.printf(
                Locale.ROOT,
                "%.0f s of simulation in %d trials%n",
                recording.seconds(),
                recording.trials().size());
        try (Servers servers = Servers.durable();
                Cluster cluster = new Cluster(servers, Map.of()).without("BATCHFRONT_TOPICS_PARTITIONS");
                var results = new KafkaProducer<>(
                        cluster.clientSettings(), new StringSerializer(), new ByteArraySerializer())) {
            ServiceProcess coordinator = cluster.run(List.of("-Xmx512m"), Map.of(), "serve", "--role", "coordinator")
                    .awaitReady();
            List<StandInWorker> workers = new ArrayList<>();
            for (int run = -1; run < counts.size(); run++) {
                int count = counts.get(Math.max(0, run));
                while (workers.size() > count) {
                    workers.remove(0).close();
                }
                while (workers.size() < count) {
                    workers.add(new StandInWorker(cluster, recording, results));
                }
                Awaitility.await()
                        .atMost(Duration.ofMinutes(3))
                        .pollInterval(Duration.ofSeconds(1))
                        .during(Duration.ofSeconds(3))
                        .until(() -> cluster.workers().size() == count);
                Duration cpu = coordinator.handle().info().totalCpuDuration().orElseThrow();
                double seconds = search(cluster, request.put("id", "scale-" + (run + 1)), recording);
                System.out.printf(
                        Locale.ROOT,
                        "%s%d workers: %.1f s, %.0f%% busy, %.1f times as fast as the simulation alone; coordinator's CPU %.1f s%n",
                        run < 0 ? "(cold) " : "",
                        count,
                        seconds,
                        100 * recording.seconds() / count / seconds,
                        recording.seconds() / seconds,
                        coordinator
                                        .handle()
                                        .info()
                                        .totalCpuDuration()
                                        .orElseThrow()
                                        .minus(cpu)
                                        .toMillis()
                                / 1e3);
            }
            workers.forEach(StandInWorker::close);
        }
    }

    private static double search(Cluster cluster, ObjectNode request, RecordedSearch recording) {
        long start = System.currentTimeMillis();
        cluster.send(request);
        ConsumerRecord<byte[], byte[]> last =
                ServiceBenchmark.awaitEnd(cluster, request.path("id").asText());
        assertThat(Requests.content(Json.read(last.value(), FrontUpdate.class))).isEqualTo(recording.content());
        return (last.timestamp() - start) / 1e3;
    }
}
