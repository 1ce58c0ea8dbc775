package io.batchfront.worker;

import io.batchfront.messaging.DaemonThreads;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Runs tasks on a fixed number of threads, and gives each request an equal share of them, however much it has queued.
 * This is start-time fair queueing: a task is stamped with the work that its request has been granted so far, and the
 * lowest stamp goes first. A request that had nothing queued begins at the present stamp.
 */
final class FairScheduler {
    private final ThreadPoolExecutor threads;
    private final Map<String, Long> granted = new HashMap<>();
    private long now;
    private long submitted;

    private record QueuedTask(long stamp, long order, Runnable work) implements Runnable, Comparable<QueuedTask> {
        private static final Comparator<QueuedTask> ORDER =
                Comparator.comparingLong(QueuedTask::stamp).thenComparingLong(QueuedTask::order);

        @Override
        public void run() {
            work.run();
        }

        @Override
        public int compareTo(QueuedTask other) {
            return ORDER.compare(this, other);
        }
    }

    FairScheduler(int threadCount) {
        threads = new ThreadPoolExecutor(
                threadCount,
                threadCount,
                0,
                TimeUnit.SECONDS,
                new PriorityBlockingQueue<>(),
                DaemonThreads.named("simulation"));
    }

    /** @param cost in any unit, as long as it is the same for all */
    synchronized void submit(String request, long cost, Runnable work) {
        long stamp = Math.max(now, granted.getOrDefault(request, 0L));
        granted.put(request, stamp + cost);
        threads.execute(new QueuedTask(stamp, submitted++, () -> {
            begin(stamp);
            work.run();
        }));
    }

    private synchronized void begin(long stamp) {
        now = Math.max(now, stamp);
        if (threads.getQueue().isEmpty()) {
            granted.clear();
        } else {
            granted.values().removeIf(until -> until <= now);
        }
    }
}
