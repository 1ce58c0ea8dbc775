package io.batchfront.worker;

import io.batchfront.messaging.DaemonThreads;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.LongSupplier;

/**
 * Runs tasks on a fixed number of threads, and gives each request an equal share of their time, however much it has
 * queued. The time is measured, since no estimate holds for every model: the request that has had least goes next, and
 * one that had nothing queued begins level with it.
 */
final class FairScheduler {
    private static final class Share {
        final String request;
        final Queue<Runnable> waiting = new ArrayDeque<>();
        long usedNanos;
        int running;

        Share(String request, long usedNanos) {
            this.request = request;
            this.usedNanos = usedNanos;
        }
    }

    private final ExecutorService threads;
    private final LongSupplier clock;
    private final Map<String, Share> shares = new LinkedHashMap<>();

    FairScheduler(int threadCount, LongSupplier nanoClock) {
        threads = Executors.newFixedThreadPool(threadCount, DaemonThreads.named("simulation"));
        clock = nanoClock;
    }

    synchronized void submit(String request, Runnable work) {
        Share share = shares.get(request);
        if (share == null) {
            share = new Share(
                    request,
                    shares.values().stream()
                            .mapToLong(other -> other.usedNanos)
                            .min()
                            .orElse(0));
            shares.put(request, share);
        }
        share.waiting.add(work);
        threads.execute(this::runNext);
    }

    private void runNext() {
        Share share;
        Runnable work;
        synchronized (this) {
            // With several threads, what is running has yet to be charged.
            share = shares.values().stream()
                    .filter(each -> !each.waiting.isEmpty())
                    .min(Comparator.<Share>comparingInt(each -> each.running).thenComparingLong(each -> each.usedNanos))
                    .orElseThrow();
            work = share.waiting.remove();
            share.running++;
        }
        long start = clock.getAsLong();
        try {
            work.run();
        } finally {
            charge(share, clock.getAsLong() - start);
        }
    }

    private synchronized void charge(Share share, long nanos) {
        share.usedNanos += nanos;
        if (--share.running == 0 && share.waiting.isEmpty()) {
            shares.remove(share.request);
        }
    }
}
