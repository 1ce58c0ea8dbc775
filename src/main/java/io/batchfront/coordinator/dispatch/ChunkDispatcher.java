package io.batchfront.coordinator.dispatch;

import io.batchfront.coordinator.CoordinatorMetrics;
import io.batchfront.coordinator.CoordinatorMetrics.Resend;
import io.batchfront.coordinator.CoordinatorSettings;
import io.batchfront.protocol.ChunkId;
import io.batchfront.protocol.ChunkOutcome;
import io.batchfront.protocol.ChunkResult;
import io.batchfront.protocol.MalformedEventException;
import io.batchfront.protocol.ProtocolVersion;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jboss.logging.Logger;

/**
 * Gets one search's rounds evaluated by workers who may die, fail, repeat themselves or be of another version. Only
 * failures are counted against a chunk: with no worker at all, a search just waits.
 */
public final class ChunkDispatcher implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(ChunkDispatcher.class);
    private static final long FIRST_RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long LONGEST_RETRY_NANOS = TimeUnit.SECONDS.toNanos(5);
    private static final long LONGEST_SILENCE_NANOS = TimeUnit.MINUTES.toNanos(5);

    /** How many times its expected work a chunk may take before its silence begins to count. */
    private static final int SLOWNESS = 10;

    private static final int LEAST_IN_FLIGHT = 64;

    /** @param inFlight empty to follow the number of workers */
    public record ResendPolicy(OptionalInt inFlight, Duration resendAfter, int maxAttempts) {
        public static ResendPolicy of(CoordinatorSettings settings) {
            return new ResendPolicy(settings.chunksInFlight(), settings.resendAfter(), settings.maxAttempts());
        }
    }

    private static final class PendingChunk {
        final PendingRound round;
        final Chunker.PlannedChunk planned;
        final Set<Long> refusedDeliveries = new HashSet<>();
        int timeouts;
        int failures;
        long dueAt;
        Resend dueFor = Resend.TIMEOUT;
        volatile boolean notSent;

        PendingChunk(PendingRound round, Chunker.PlannedChunk planned) {
            this.round = round;
            this.planned = planned;
        }
    }

    private final WorkerLink link;
    private final Chunker chunker;
    private final ResendPolicy resendPolicy;
    private final CoordinatorMetrics metrics;
    private final LongSupplier clock;
    private final Queue<PendingChunk> unsent = new ArrayDeque<>();
    private final Map<ChunkId, PendingChunk> outstanding = new LinkedHashMap<>();
    private long deliveries = ThreadLocalRandom.current().nextLong(Long.MAX_VALUE / 2);
    private boolean warnedOfVersion;
    private boolean stalled;

    public ChunkDispatcher(
            WorkerLink link,
            Chunker chunker,
            ResendPolicy resendPolicy,
            CoordinatorMetrics metrics,
            LongSupplier nanoClock) {
        this.link = link;
        this.chunker = chunker;
        this.resendPolicy = resendPolicy;
        this.metrics = metrics;
        clock = nanoClock;
    }

    public void add(PendingRound round) {
        chunker.cut(round.trials(), round.encoded(), link.capacity())
                .forEach(planned -> unsent.add(new PendingChunk(round, planned)));
    }

    /** Sends the chunks that are new or overdue. */
    public void send() throws InterruptedException {
        long now = clock.getAsLong();
        for (PendingChunk chunk : outstanding.values()) {
            if (chunk.notSent) {
                setStalled(true);
                chunk.notSent = false;
                chunk.timeouts = 0;
                chunk.dueAt = now + TimeUnit.SECONDS.toNanos(1);
            } else if (now - chunk.dueAt >= 0) {
                setStalled(true);
                metrics.resent(chunk.dueFor);
                chunk.timeouts += chunk.dueFor == Resend.TIMEOUT ? 1 : 0;
                send(chunk);
            }
        }
        int most = resendPolicy
                .inFlight()
                .orElse(Math.max(
                        LEAST_IN_FLIGHT,
                        Chunker.CHUNKS_PER_WORKER * link.capacity().workers()));
        while (outstanding.size() < most && !unsent.isEmpty()) {
            PendingChunk chunk = unsent.remove();
            outstanding.put(chunk.planned.id(), chunk);
            metrics.outstandingChanged(1);
            send(chunk);
        }
    }

    /** Takes in one result, if one comes in time. Throws a {@link ChunkFailedException} if it ends the search. */
    public void receive(long timeoutNanos) throws InterruptedException {
        try {
            ChunkResult result = link.receive(timeoutNanos);
            if (result != null && !accept(result)) {
                metrics.resultDropped();
            }
        } catch (MalformedEventException e) {
            LOG.warnf("Dropped a damaged result: %s", e.getMessage());
            metrics.resultDropped();
        }
    }

    @Override
    public void close() {
        metrics.outstandingChanged(-outstanding.size());
        setStalled(false);
        link.close();
    }

    /** From a chunk that has to be sent again until the next result. */
    private void setStalled(boolean now) {
        if (stalled != now) {
            stalled = now;
            metrics.stalledChanged(now ? 1 : -1);
        }
    }

    private void send(PendingChunk chunk) throws InterruptedException {
        link.send(chunk.round.encoded(), chunk.planned.id(), deliveries++, () -> chunk.notSent = true);
        long silence = resendPolicy.resendAfter().toNanos();
        chunk.dueAt = clock.getAsLong()
                + SLOWNESS * chunk.planned.expectedNanos()
                + doubled(silence, chunk.timeouts, Math.max(silence, LONGEST_SILENCE_NANOS));
        chunk.dueFor = Resend.TIMEOUT;
    }

    private boolean accept(ChunkResult result) {
        PendingChunk chunk = outstanding.get(result.id());
        if (chunk == null) {
            return false;
        }
        ChunkOutcome outcome =
                result.version().equals(ProtocolVersion.CURRENT) ? result.outcome() : ChunkOutcome.OTHER_VERSION;
        if (outcome == ChunkOutcome.EVALUATED) {
            chunk.round.answer(result);
            setStalled(false);
            outstanding.remove(result.id());
            metrics.outstandingChanged(-1);
            return true;
        }
        if (!chunk.refusedDeliveries.add(result.delivery())) {
            return false;
        }
        chunk.dueFor = refused(chunk, outcome, result);
        chunk.dueAt =
                clock.getAsLong() + doubled(FIRST_RETRY_NANOS, chunk.refusedDeliveries.size() - 1, LONGEST_RETRY_NANOS);
        return true;
    }

    private Resend refused(PendingChunk chunk, ChunkOutcome outcome, ChunkResult result) {
        if (outcome == ChunkOutcome.MODEL_MISSING) {
            link.modelMissing();
            return Resend.MODEL_MISSING;
        }
        if (outcome == ChunkOutcome.OTHER_VERSION) {
            if (!warnedOfVersion) {
                LOG.warnf(
                        "A worker has version %s; its chunks go on to workers of version %s",
                        result.version(), ProtocolVersion.CURRENT);
                warnedOfVersion = true;
            }
            return Resend.OTHER_VERSION;
        }
        if (++chunk.failures >= resendPolicy.maxAttempts()) {
            throw new ChunkFailedException(chunk.failures, result.cause());
        }
        return Resend.FAILURE;
    }

    private static long doubled(long nanos, int times, long most) {
        return (long) Math.min((double) most, Math.scalb((double) nanos, times));
    }
}
