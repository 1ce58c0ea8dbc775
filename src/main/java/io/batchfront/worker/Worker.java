package io.batchfront.worker;

import io.batchfront.messaging.ClientSettings;
import io.batchfront.messaging.EventType;
import io.batchfront.messaging.Received;
import io.batchfront.messaging.RecordRefusal;
import io.batchfront.messaging.RequestLog;
import io.batchfront.messaging.Topics;
import io.batchfront.messaging.TraceContext;
import io.batchfront.protocol.Chunk;
import io.batchfront.protocol.ChunkOutcome;
import io.batchfront.protocol.ChunkResult;
import io.batchfront.protocol.MalformedEventException;
import io.batchfront.protocol.ProtocolVersion;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.RetriableException;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Answers chunks. It takes all that wait on its partitions, so that it can share its threads fairly among requests, and
 * acknowledges a chunk once the broker has its result. Simulation never runs on the thread that polls, so a long chunk
 * does not cost the worker its place in the group.
 */
@ApplicationScoped
class Worker {
    static final String RESULTS = "worker-results";

    private static final Logger LOG = Logger.getLogger(Worker.class);

    private final MutinyEmitter<ProducerRecord<String, ChunkResult>> results;
    private final Topics topics;
    private final Duration drainTime;
    private final HeldChunks held;
    private final FairScheduler scheduler;
    private final SimulatorCache simulators;
    private final WorkerMetrics metrics;
    private final int threads;
    private volatile boolean draining;

    Worker(
            @Channel(RESULTS) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    MutinyEmitter<ProducerRecord<String, ChunkResult>> results,
            Topics topics,
            WorkerSettings settings,
            Config config,
            MeterRegistry registry) {
        this.results = results;
        this.topics = topics;
        threads = settings.threads().orElseGet(Runtime.getRuntime()::availableProcessors);
        drainTime = settings.drainTime();
        held = new HeldChunks(settings.maxHeldChunks());
        scheduler = new FairScheduler(threads, System::nanoTime);
        simulators = new SimulatorCache(
                new ModelTopic(ClientSettings.from(config), topics.models()), settings.cachedModels());
        metrics = new WorkerMetrics(registry, threads, held::size);
    }

    void announce() {
        LOG.infof("Worker of version %s, simulating on %d thread(s)", ProtocolVersion.CURRENT, threads);
    }

    /** Completes when the next chunk may come, which is long before this one is answered. */
    @SuppressWarnings("FutureReturnValueIgnored")
    CompletionStage<Void> take(Message<Received<Chunk>> message) {
        if (draining) {
            return CompletableFuture.completedFuture(null);
        }
        IncomingKafkaRecordMetadata<?, ?> record =
                message.getMetadata(IncomingKafkaRecordMetadata.class).orElseThrow();
        String requestId = (String) record.getKey();
        if (message.getPayload() == null) {
            withdraw(requestId, record.getPartition());
            return message.ack();
        }
        Chunk chunk = read(message.getPayload(), record);
        if (requestId == null || chunk == null) {
            return message.ack();
        }
        HeldChunks.Key key = new HeldChunks.Key(requestId, chunk.id());
        ChunkRun run = new ChunkRun(requestId, chunk, metrics);
        if (!held.add(key, record.getPartition(), run)) {
            return message.ack();
        }
        run.result()
                .thenCompose(result -> answer(requestId, result, TraceContext.of(record.getHeaders())))
                .thenCompose(sent -> message.ack())
                .whenComplete((done, abandoned) -> {
                    held.remove(key);
                    if (run.isWithdrawn()) {
                        message.ack();
                    }
                });
        run.start(simulators, scheduler);
        return held.room();
    }

    /** The partitions' next owner, who may be this worker again, reads these chunks anew. */
    void giveUp(Set<Integer> partitions) {
        held.from(partitions::contains).forEach(ChunkRun::abandon);
    }

    /** Finishes the chunks that have begun. The others stay on the topic. */
    void drain() throws InterruptedException {
        draining = true;
        held.from(partition -> true).stream().filter(run -> !run.hasBegun()).forEach(ChunkRun::abandon);
        held.awaitNone(drainTime);
        held.from(partition -> true).forEach(ChunkRun::abandon);
    }

    /** A message without a value says that its request is over, and that the chunks before it are not needed. */
    private void withdraw(@Nullable String requestId, int partition) {
        held.from(from -> from == partition).stream()
                .filter(run -> run.requestId().equals(requestId))
                .forEach(ChunkRun::withdraw);
    }

    private static @Nullable Chunk read(Received<Chunk> value, IncomingKafkaRecordMetadata<?, ?> record) {
        try {
            return value.decode((String) record.getKey());
        } catch (MalformedEventException e) {
            LOG.warnf(
                    "Skipped offset %d of partition %d, which is no chunk: %s",
                    record.getOffset(), record.getPartition(), e.getMessage());
            return null;
        }
    }

    /** A result that the topic refuses is a failure, which the coordinator hears of. Any other is left to its next try. */
    private CompletionStage<Void> answer(String requestId, ChunkResult result, TraceContext trace) {
        return send(requestId, result, trace)
                .onFailure(RecordRefusal::isPermanent)
                .recoverWithUni(refusal -> send(
                        requestId, result.failed(RecordRefusal.explain(topics.results(), "a result", refusal)), trace))
                .onFailure()
                .recoverWithItem(failure -> {
                    warn(requestId, trace, "Could not send a result: " + failure);
                    return null;
                })
                .subscribeAsCompletionStage();
    }

    /** Waits out a broker that is away. */
    private Uni<Void> send(String requestId, ChunkResult result, TraceContext trace) {
        metrics.chunks(result.outcome()).increment();
        if (result.outcome() != ChunkOutcome.EVALUATED) {
            warn(requestId, trace, "Did not evaluate a chunk: " + result.cause());
        }
        String eventId = result.id() + "/" + result.delivery();
        return Uni.createFrom()
                .deferred(() -> results.sendMessage(trace.carry(EventType.CHUNK_RESULT.record(
                        EventType.FROM_WORKER, topics.results(), null, requestId, eventId, result))))
                .onFailure(failure ->
                        failure instanceof RetriableException || failure.getCause() instanceof RetriableException)
                .retry()
                .indefinitely();
    }

    private static void warn(String requestId, TraceContext trace, String text) {
        try (RequestLog context = RequestLog.open(requestId, trace)) {
            LOG.warnf("Request %s: %s", requestId, text);
        }
    }
}
