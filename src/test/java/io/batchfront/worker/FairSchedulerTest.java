package io.batchfront.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class FairSchedulerTest {
    @Test
    void cheapTasksOfOneRequestPassTheBacklogOfAnother() throws InterruptedException {
        AtomicLong nanos = new AtomicLong();
        FairScheduler scheduler = new FairScheduler(1, nanos::get);
        CompletableFuture<Void> allQueued = new CompletableFuture<>();
        CountDownLatch done = new CountDownLatch(14);
        Queue<String> order = new ConcurrentLinkedQueue<>();
        scheduler.submit("large", allQueued::join);
        for (String request : "L L L L s s s s s s s s s s".split(" ", -1)) {
            scheduler.submit(request, () -> {
                nanos.addAndGet(request.equals("L") ? 100 : 20);
                order.add(request);
                done.countDown();
            });
        }

        allQueued.complete(null);

        assertThat(done.await(1, TimeUnit.MINUTES)).isTrue();
        assertThat(String.join("", order)).isEqualTo("LsssssLsssssLL");
    }

    @Test
    void oneRequestUsesAllThreads() throws Exception {
        FairScheduler scheduler = new FairScheduler(3, System::nanoTime);
        CountDownLatch begun = new CountDownLatch(3);
        CompletableFuture<Void> end = new CompletableFuture<>();
        for (int i = 0; i < 3; i++) {
            scheduler.submit("only", () -> {
                begun.countDown();
                end.join();
            });
        }

        assertThat(begun.await(1, TimeUnit.MINUTES)).isTrue();
        end.complete(null);
    }
}
