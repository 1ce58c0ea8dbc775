package io.batchfront.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.api.FrontUpdate;
import io.batchfront.protocol.Chunk;
import io.batchfront.protocol.ChunkId;
import io.batchfront.protocol.ChunkOutcome;
import io.batchfront.protocol.ChunkResult;
import io.batchfront.protocol.EvaluationCodec;
import io.batchfront.protocol.ProtocolVersion;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpis;
import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.Outcomes;
import io.batchfront.testing.service.Requests;
import io.batchfront.testing.service.ServiceProcess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A coordinator and a worker on topics of their own, with a network between them that does its worst. */
class MessageFaultsIT {
    private static final ProtocolVersion NEXT_RELEASE =
            new ProtocolVersion(ProtocolVersion.CURRENT.simulator() + 1, ProtocolVersion.CURRENT.format());
    private static final Set<ChunkId> SEEN = ConcurrentHashMap.newKeySet();
    private static final Set<String> MODELS_SEEN = ConcurrentHashMap.newKeySet();
    private static final AtomicInteger CHUNKS = new AtomicInteger();
    private static final List<byte[]> OLD_RESULTS = new ArrayList<>();
    private static final Random RANDOM = new Random(1);

    private static Cluster cluster;
    private static ServiceProcess coordinator;
    private static ServiceProcess worker;
    private static List<TopicRelay> relays;

    @BeforeAll
    static void start() {
        cluster = new Cluster().impatient().with("BATCHFRONT_COORDINATOR_CHUNK_TIME", "2ms");
        coordinator = cluster.serve("coordinator");
        worker = cluster.serve(
                "worker",
                Map.of(
                        "BATCHFRONT_TOPICS_MODELS", cluster.topic("far-models"),
                        "BATCHFRONT_TOPICS_EVALUATIONS", cluster.topic("far-evaluations"),
                        "BATCHFRONT_TOPICS_EVALUATION_RESULTS", cluster.topic("far-results")));
        coordinator.awaitReady();
        worker.awaitReady();
        relays = List.of(
                new TopicRelay(cluster, "models", "far-models", MessageFaultsIT::models),
                new TopicRelay(cluster, "evaluations", "far-evaluations", MessageFaultsIT::chunks),
                new TopicRelay(cluster, "far-results", "evaluation-results", MessageFaultsIT::results));
    }

    @AfterAll
    static void stop() {
        relays.forEach(TopicRelay::close);
        cluster.close();
    }

    @Test
    void messagesComeTwiceLateOutOfOrderOrNever() {
        ObjectNode request = Requests.laboratory("shuffled", 100);
        cluster.send(request);
        cluster.send(request);

        Outcomes.assertUndisturbed(cluster, request);
        assertThat(coordinator.metric("batchfront_results_dropped_total")).isPositive();
        assertThat(resent("timeout")).isPositive();
        assertThat(resent("model-missing")).as("chunks came before their model").isPositive();
    }

    @Test
    void aChunkThatAlwaysFailsEndsItsOwnRequestAndNoOther() {
        ObjectNode bystander = Requests.laboratory("bystander", 20);
        cluster.send(Requests.laboratory("poisoned", 20));
        cluster.send(bystander);

        FrontUpdate last = cluster.awaitFinal("poisoned");
        assertThat(last.status()).isEqualTo(FrontUpdate.Status.FAILED);
        assertThat(last.error().code()).isEqualTo("evaluation-failed");
        assertThat(last.error().message()).contains("3 time(s)", "MalformedEventException");
        Outcomes.assertOrderly(cluster, "poisoned");
        Outcomes.assertUndisturbed(cluster, bystander);
    }

    @Test
    void aWorkerOfAnotherVersionAddsNothingToASearch() {
        ObjectNode request = Requests.laboratory("upgrade", 20);
        cluster.send(request);

        Outcomes.assertUndisturbed(cluster, request);
        assertThat(worker.metric("batchfront_chunks_total{outcome=\"other-version\"}"))
                .isPositive();
        assertThat(resent("other-version")).isPositive();
    }

    /** The first copy of each model is lost. */
    private static List<byte[]> models(String key, byte[] part) {
        return MODELS_SEEN.add(key) ? List.of() : List.of(part);
    }

    private static List<byte[]> chunks(String requestId, byte[] value) {
        if (value == null) {
            return List.of();
        }
        Chunk chunk = Chunk.read(value);
        return switch (requestId) {
            case "shuffled" -> CHUNKS.incrementAndGet() == 20 ? List.of() : List.of(value, value, new byte[] {1, 2, 3});
            case "poisoned" -> {
                byte[] cut = new Chunk(
                                chunk.id(), chunk.delivery(), chunk.version(), 0, Arrays.copyOf(chunk.body(), 40))
                        .toBytes();
                yield List.of(cut, cut);
            }
            case "upgrade" ->
                chunk.id().firstTrial() == 0 && SEEN.add(chunk.id())
                        ? List.of(new Chunk(chunk.id(), chunk.delivery(), NEXT_RELEASE, 0, chunk.body()).toBytes())
                        : List.of(value);
            default -> List.of(value);
        };
    }

    private static List<byte[]> results(String requestId, byte[] value) {
        ChunkResult result = ChunkResult.read(value);
        if (requestId.equals("upgrade") && result.outcome() == ChunkOutcome.EVALUATED) {
            // Order is reversed, so the wrong results come first.
            Evaluation wrong = new Evaluation(List.of(Kpis.of(kpi -> 1, 0, 0)), List.of(), List.of());
            byte[] body = EvaluationCodec.write(Collections.nCopies(result.id().trials(), wrong));
            return List.of(value, new ChunkResult(result.id(), -1, NEXT_RELEASE, result.outcome(), body).toBytes());
        }
        if (!requestId.equals("shuffled")) {
            return List.of(value);
        }
        OLD_RESULTS.add(value);
        return List.of(
                value, OLD_RESULTS.get(RANDOM.nextInt(OLD_RESULTS.size())), Arrays.copyOf(value, value.length / 2));
    }

    private static double resent(String reason) {
        return coordinator.metric("batchfront_chunks_resent_total{reason=\"" + reason + "\"}");
    }
}
