package io.batchfront.search;

import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Simulator;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Drives a search in this process. */
public final class InProcessSearch {
    /** How often the listener is called at most, and the clock and the stop signal are read at least. */
    private static final Duration TICK = Duration.ofMillis(100);

    private InProcessSearch() {}

    /**
     * Runs the search to its end, which does not depend on the number of threads.
     *
     * @param nanoClock keeps the time limit
     * @param stop once true, or once this thread is interrupted, the front so far is returned unconfirmed
     * @param listener called on this thread
     */
    public static Progress run(
            Optimization optimization,
            Simulator simulator,
            int threads,
            LongSupplier nanoClock,
            BooleanSupplier stop,
            Consumer<Progress> listener) {
        try (TrialExecutor pool = new TrialExecutor(simulator, threads)) {
            Search search = Searches.start(optimization, simulator);
            return drive(search, optimization.search().timeLimit(), pool, nanoClock, stop, listener);
        }
    }

    public static Progress drive(
            Search search,
            @Nullable Duration timeLimit,
            TrialExecutor pool,
            LongSupplier nanoClock,
            BooleanSupplier stop,
            Consumer<Progress> listener) {
        long began = nanoClock.getAsLong();
        long reported = began - TICK.toNanos();
        Deque<Future<List<Evaluation>>> open = new ArrayDeque<>();
        while (!stop.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
            long now = nanoClock.getAsLong();
            if (timeLimit != null && Duration.ofNanos(now - began).compareTo(timeLimit) >= 0) {
                search.wrapUp();
            }
            for (Optional<Round> round = search.ask(); round.isPresent(); round = search.ask()) {
                open.add(pool.submit(round.get().trials()));
            }
            if (search.isFinished()) {
                break;
            }
            if (now - reported >= TICK.toNanos()) {
                reported = now;
                listener.accept(search.progress());
            }
            TrialExecutor.await(open.element(), TICK).ifPresent(evaluations -> {
                open.remove();
                search.tell(evaluations);
            });
        }
        return search.progress();
    }
}
