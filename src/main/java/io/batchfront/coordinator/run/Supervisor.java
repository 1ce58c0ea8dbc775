package io.batchfront.coordinator.run;

import io.batchfront.coordinator.Await;
import io.batchfront.coordinator.CoordinatorMetrics;
import io.batchfront.coordinator.CoordinatorSettings;
import io.batchfront.coordinator.store.Lease;
import io.batchfront.coordinator.store.Leases;
import io.batchfront.coordinator.store.OptimizationQueries;
import io.batchfront.coordinator.store.Stage;
import io.batchfront.messaging.DaemonThreads;
import io.batchfront.messaging.Wakeup;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;

/**
 * Keeps this coordinator as busy as it may be. It claims waiting requests and those of dead coordinators, renews its
 * leases, and stops a job whose request was cancelled, deleted or taken over. What waits stays in the database.
 */
@ApplicationScoped
public class Supervisor {
    private static final Logger LOG = Logger.getLogger(Supervisor.class);
    private static final long LONGEST_PAUSE_MILLIS = 2000;

    /** While it has jobs, since one may be cancelled on another coordinator. */
    private static final long BUSY_PAUSE_MILLIS = 500;

    private static final int RENEWALS_PER_LEASE = 5;
    private static final Duration HANDOVER_TIMEOUT = Duration.ofSeconds(3);

    private record Running(Stage stage, Thread thread, AtomicBoolean stopped) {}

    private final Leases leases;
    private final OptimizationQueries queries;
    private final Jobs jobs;
    private final SearchMemory memory;
    private final CoordinatorSettings settings;
    private final CoordinatorMetrics metrics;
    private final ThreadFactory threads = DaemonThreads.named("job");
    private final Map<Lease, Running> running = new ConcurrentHashMap<>();
    private final Wakeup changes = new Wakeup();

    Supervisor(
            Leases leases,
            OptimizationQueries queries,
            Jobs jobs,
            SearchMemory memory,
            CoordinatorSettings settings,
            CoordinatorMetrics metrics) {
        this.leases = leases;
        this.queries = queries;
        this.jobs = jobs;
        this.memory = memory;
        this.settings = settings;
        this.metrics = metrics;
    }

    /** Something has changed that should not wait for the next poll. */
    public void wake() {
        changes.signal();
    }

    /** One turn of its loop. */
    public void supervise() throws InterruptedException {
        renew();
        claim(Stage.READY, settings.maxRunning());
        claim(Stage.DISCOVERING, settings.maxDiscovering());
        metrics.running(count(Stage.READY));
        metrics.queues(Await.withRetries("count waiting requests", queries.queueSizes()));
        long pause = Math.min(
                running.isEmpty() ? LONGEST_PAUSE_MILLIS : BUSY_PAUSE_MILLIS,
                settings.lease().toMillis() / RENEWALS_PER_LEASE);
        changes.await(Duration.ofMillis(pause));
    }

    /** After its loop has ended: stops all jobs, and lets others take them over without waiting for the leases. */
    public void handOver() {
        List<Lease> held = List.copyOf(running.keySet());
        running.values().forEach(job -> job.thread().interrupt());
        try {
            if (!held.isEmpty()) {
                leases.handOver(held).await().atMost(HANDOVER_TIMEOUT);
                LOG.infof("Left %d request(s) to the next coordinator", held.size());
            }
        } catch (RuntimeException e) {
            LOG.warnf("Could not hand requests over, so their leases will run out: %s", e.getMessage());
        }
    }

    private void renew() throws InterruptedException {
        Map<Lease, Running> before = Map.copyOf(running);
        if (before.isEmpty()) {
            return;
        }
        Set<Lease> held = Await.withRetries("renew leases", leases.extend(before.keySet(), settings.lease()));
        before.forEach((lease, job) -> {
            if (!held.contains(lease) && job.stopped().compareAndSet(false, true)) {
                job.thread().interrupt();
            }
        });
    }

    private void claim(Stage stage, int most) throws InterruptedException {
        for (int room = most - count(stage); room > 0; room--) {
            Optional<Lease> claimed =
                    Await.withRetries("look for requests", leases.claim(stage, freeMemory(), settings.lease()));
            if (claimed.isEmpty()) {
                return;
            }
            Lease lease = claimed.get();
            Thread thread = threads.newThread(() -> work(lease));
            running.put(lease, new Running(stage, thread, new AtomicBoolean()));
            try {
                thread.start();
            } catch (OutOfMemoryError noThread) {
                running.remove(lease);
                throw noThread;
            }
        }
    }

    /** An idle coordinator takes any search, so that one which fits no coordinator any longer is turned down and does not wait for ever. */
    private long freeMemory() {
        return running.isEmpty()
                ? Long.MAX_VALUE
                : Math.max(
                        0,
                        memory.total()
                                - running.keySet().stream()
                                        .mapToLong(Lease::memoryBytes)
                                        .sum());
    }

    private void work(Lease lease) {
        try {
            jobs.run(lease);
        } catch (InterruptedException stopped) {
            LOG.debugf("Stopped working on request %s", lease.id());
        } catch (RuntimeException | Error e) {
            LOG.errorf(e, "Request %s was dropped, and is taken up again when its lease ends", lease.id());
        } finally {
            running.remove(lease);
            wake();
        }
    }

    private int count(Stage stage) {
        return (int)
                running.values().stream().filter(job -> job.stage() == stage).count();
    }
}
