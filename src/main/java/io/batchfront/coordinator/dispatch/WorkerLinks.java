package io.batchfront.coordinator.dispatch;

import io.batchfront.coordinator.Await;
import io.batchfront.messaging.Broker;
import io.batchfront.messaging.EventType;
import io.batchfront.messaging.Received;
import io.batchfront.messaging.RecordRefusal;
import io.batchfront.messaging.Topics;
import io.batchfront.messaging.TraceContext;
import io.batchfront.protocol.Chunk;
import io.batchfront.protocol.ChunkId;
import io.batchfront.protocol.ChunkOutcome;
import io.batchfront.protocol.ChunkResult;
import io.batchfront.protocol.Digest;
import io.batchfront.protocol.EncodedRound;
import io.batchfront.protocol.ModelPart;
import io.batchfront.protocol.PackedModel;
import io.batchfront.protocol.Payload;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.OutgoingMessageMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jspecify.annotations.Nullable;

/** The searches' links to the workers, through the models, evaluations and results topics. */
@ApplicationScoped
public class WorkerLinks {
    static final String CHANNEL = "coordinator-chunks";

    private static final int REMEMBERED_MODELS = 1000;
    private static final long REPUBLISH_GAP_NANOS = TimeUnit.SECONDS.toNanos(5);

    private record Published(long offset, long atNanos) {}

    private final MutinyEmitter<ProducerRecord<String, Payload>> channel;
    private final Topics topics;
    private final Broker broker;
    private final WorkerLoads loads;
    private final Map<String, BlockingQueue<Received<ChunkResult>>> inboxes = new ConcurrentHashMap<>();
    private final Map<Digest, Published> published = new ConcurrentHashMap<>();

    WorkerLinks(
            @Channel(CHANNEL) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    MutinyEmitter<ProducerRecord<String, Payload>> channel,
            Topics topics,
            Broker broker,
            WorkerRoster roster) {
        loads = roster.loads();
        this.channel = channel;
        this.topics = topics;
        this.broker = broker;
    }

    public WorkerLink open(String requestId, TraceContext trace, PackedModel model) {
        KafkaLink link = new KafkaLink(requestId, trace, model);
        inboxes.put(requestId, link.inbox);
        return link;
    }

    /** Results of searches that run elsewhere, or no longer, are passed over. */
    public void deliver(@Nullable String requestId, @Nullable Received<ChunkResult> result) {
        BlockingQueue<Received<ChunkResult>> inbox = requestId == null ? null : inboxes.get(requestId);
        if (inbox != null && result != null) {
            inbox.add(result);
        }
    }

    /** Where the model begins on its topic. It is sent once, and again only when a worker has missed it. */
    private long offsetOf(PackedModel model) throws InterruptedException {
        Published known = published.get(model.id());
        if (known != null) {
            return known.offset();
        }
        long offset = Long.MAX_VALUE;
        for (ModelPart part : model.parts()) {
            offset = Math.min(
                    offset,
                    Await.withRetries("publish a model", Uni.createFrom().deferred(() -> publish(part))));
        }
        if (published.size() >= REMEMBERED_MODELS) {
            published.clear();
        }
        published.put(model.id(), new Published(offset, System.nanoTime()));
        return offset;
    }

    private Uni<Long> publish(ModelPart part) {
        OutgoingMessageMetadata<RecordMetadata> sent = new OutgoingMessageMetadata<>();
        ProducerRecord<String, Payload> record = EventType.MODEL_PART.record(
                EventType.FROM_COORDINATOR, topics.models(), Topics.MODELS_PARTITION, part.key(), part.key(), part);
        return channel.sendMessage(TraceContext.NONE.carry(record).addMetadata(sent))
                .map(done -> sent.getResult().offset())
                .onFailure(RecordRefusal::isPermanent)
                .transform(refusal -> new ChunkFailedException(
                        RecordRefusal.explain(topics.models(), "the model", refusal), refusal));
    }

    private final class KafkaLink implements WorkerLink {
        private final BlockingQueue<Received<ChunkResult>> inbox = new LinkedBlockingQueue<>();
        private final String requestId;
        private final TraceContext trace;
        private final PackedModel model;
        private final Map<ChunkId, Integer> placed = new HashMap<>();
        private final Set<Integer> used = new HashSet<>();
        private volatile @Nullable Throwable refusal;

        KafkaLink(String requestId, TraceContext trace, PackedModel model) {
            this.requestId = requestId;
            this.trace = trace;
            this.model = model;
        }

        @Override
        public Capacity capacity() {
            return new Capacity(
                    loads.workers(),
                    Math.min(broker.messageBytes(topics.evaluations()), broker.messageBytes(topics.results())));
        }

        /** The partition is chosen here. By its key, a whole search would go to one worker. */
        @Override
        public void send(EncodedRound round, ChunkId id, long delivery, Runnable ifNotSent)
                throws InterruptedException {
            Chunk chunk = round.chunk(id, delivery, offsetOf(model));
            Integer previous = placed.get(id);
            int partition = previous == null ? loads.place() : loads.placeAgain(previous);
            placed.put(id, partition);
            used.add(partition);
            ProducerRecord<String, Payload> record = EventType.CHUNK.record(
                    EventType.FROM_COORDINATOR, topics.evaluations(), partition, requestId, id + "/" + delivery, chunk);
            channel.sendMessage(trace.carry(record)).subscribe().with(sent -> {}, failure -> {
                if (RecordRefusal.isPermanent(failure)) {
                    refusal = failure;
                }
                ifNotSent.run();
            });
        }

        /** All chunks in flight miss the model together, and one new copy serves them all. */
        @Override
        public void modelMissing() {
            published.computeIfPresent(
                    model.id(), (id, copy) -> System.nanoTime() - copy.atNanos() < REPUBLISH_GAP_NANOS ? copy : null);
        }

        @Override
        public void withdraw() {
            for (int each : used) {
                var tombstone = new ProducerRecord<String, Payload>(topics.evaluations(), each, requestId, null);
                // If it is lost, some work is done in vain.
                channel.sendMessage(trace.carry(tombstone)).subscribe().with(sent -> {}, failure -> {});
            }
        }

        @Override
        public @Nullable ChunkResult receive(long nanos) throws InterruptedException {
            Throwable refused = refusal;
            if (refused != null) {
                throw new ChunkFailedException(
                        RecordRefusal.explain(topics.evaluations(), "a chunk", refused), refused);
            }
            Received<ChunkResult> next = inbox.poll(nanos, TimeUnit.NANOSECONDS);
            ChunkResult result = next == null ? null : next.decode(requestId);
            if (result != null && result.outcome() == ChunkOutcome.EVALUATED) {
                Optional.ofNullable(placed.remove(result.id())).ifPresent(loads::release);
            }
            return result;
        }

        @Override
        public void close() {
            inboxes.remove(requestId, inbox);
            placed.values().forEach(loads::release);
            placed.clear();
        }
    }
}
