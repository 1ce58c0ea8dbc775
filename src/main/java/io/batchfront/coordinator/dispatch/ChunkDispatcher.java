package io.batchfront.coordinator.dispatch;

import io.batchfront.coordinator.CoordinatorMetrics;
import io.batchfront.coordinator.CoordinatorMetrics.Resend;
import io.batchfront.protocol.ChunkId;
import io.batchfront.protocol.ChunkResult;
import io.batchfront.protocol.MalformedEventException;
import io.batchfront.protocol.ProtocolVersion;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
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

    public record Rules(int inFlight, Duration resendAfter, int maxAttempts) {}

    private static final class Pending {
        final OpenRound round;
        final Chunking.Cut cut;
        final Set<Long> refusedDeliveries = new HashSet<>();
        int timeouts;
        int failures;
        long dueAt;
        Resend dueFor = Resend.TIMEOUT;
        volatile boolean notSent;

        Pending(OpenRound round, Chunking.Cut cut) {
            this.round = round;
            this.cut = cut;
        }
    }

    private final WorkerLink link;
    private final Chunking chunking;
    private final Rules rules;
    private final CoordinatorMetrics metrics;
    private final LongSupplier clock;
    private final Queue<Pending> unsent = new ArrayDeque<>();
    private final Map<ChunkId, Pending> outstanding = new LinkedHashMap<>();
    private long deliveries = ThreadLocalRandom.current().nextLong(Long.MAX_VALUE / 2);
    private boolean warnedOfVersion;

    public ChunkDispatcher(
            WorkerLink link, Chunking chunking, Rules rules, CoordinatorMetrics metrics, LongSupplier nanoClock) {
        this.link = link;
        this.chunking = chunking;
        this.rules = rules;
        this.metrics = metrics;
        clock = nanoClock;
    }

    public void add(OpenRound round) {
        chunking.cut(round.trials(), round.encoded()).forEach(cut -> unsent.add(new Pending(round, cut)));
    }

    /** Sends the chunks that are new or overdue. */
    public void send() throws InterruptedException {
        long now = clock.getAsLong();
        for (Pending chunk : outstanding.values()) {
            if (chunk.notSent) {
                chunk.notSent = false;
                chunk.timeouts = 0;
                chunk.dueAt = now + TimeUnit.SECONDS.toNanos(1);
            } else if (now - chunk.dueAt >= 0) {
                metrics.resent(chunk.dueFor);
                chunk.timeouts += chunk.dueFor == Resend.TIMEOUT ? 1 : 0;
                send(chunk);
            }
        }
        while (outstanding.size() < rules.inFlight() && !unsent.isEmpty()) {
            Pending chunk = unsent.remove();
            outstanding.put(chunk.cut.id(), chunk);
            metrics.outstandingChanged(1);
            send(chunk);
        }
    }

    /** Takes in one result, if one comes in time. Throws a {@link ChunkFailedException} if it ends the search. */
    public void receive(long patienceNanos) throws InterruptedException {
        byte[] message = link.receive(patienceNanos);
        try {
            if (message != null && !accept(ChunkResult.read(message))) {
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
        link.close();
    }

    private void send(Pending chunk) throws InterruptedException {
        link.send(chunk.round.encoded(), chunk.cut.id(), deliveries++, () -> chunk.notSent = true);
        long silence = rules.resendAfter().toNanos();
        chunk.dueAt = clock.getAsLong()
                + SLOWNESS * chunk.cut.expectedNanos()
                + doubled(silence, chunk.timeouts, Math.max(silence, LONGEST_SILENCE_NANOS));
        chunk.dueFor = Resend.TIMEOUT;
    }

    private boolean accept(ChunkResult result) {
        Pending chunk = outstanding.get(result.id());
        if (chunk == null) {
            return false;
        }
        ChunkResult.Outcome outcome =
                result.version().equals(ProtocolVersion.CURRENT) ? result.outcome() : ChunkResult.Outcome.OTHER_VERSION;
        if (outcome == ChunkResult.Outcome.EVALUATED) {
            chunk.round.answer(result);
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

    private Resend refused(Pending chunk, ChunkResult.Outcome outcome, ChunkResult result) {
        if (outcome == ChunkResult.Outcome.MODEL_MISSING) {
            link.modelMissing();
            return Resend.MODEL_MISSING;
        }
        if (outcome == ChunkResult.Outcome.OTHER_VERSION) {
            if (!warnedOfVersion) {
                LOG.warnf(
                        "A worker has version %s; its chunks go on to workers of version %s",
                        result.version(), ProtocolVersion.CURRENT);
                warnedOfVersion = true;
            }
            return Resend.OTHER_VERSION;
        }
        if (++chunk.failures >= rules.maxAttempts()) {
            throw new ChunkFailedException(chunk.failures, result.cause());
        }
        return Resend.FAILURE;
    }

    private static long doubled(long nanos, int times, long most) {
        return (long) Math.min((double) most, Math.scalb((double) nanos, times));
    }
}
