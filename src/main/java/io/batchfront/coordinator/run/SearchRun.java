package io.batchfront.coordinator.run;

import io.batchfront.api.FrontUpdate;
import io.batchfront.coordinator.dispatch.ChunkDispatcher;
import io.batchfront.coordinator.dispatch.PendingRound;
import io.batchfront.coordinator.store.Checkpoint;
import io.batchfront.protocol.EncodedRound;
import io.batchfront.protocol.EvaluationCodec;
import io.batchfront.protocol.ScenarioRef;
import io.batchfront.search.Progress;
import io.batchfront.search.Round;
import io.batchfront.search.Search;
import io.batchfront.search.Searches;
import io.batchfront.simulation.Evaluation;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Drives one search to its end: from the journal as far as that goes, then through the workers. */
final class SearchRun {
    private static final long RESEND_CHECK_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int MAX_UNSAVED_BYTES = 8 << 20;

    /** Stores the search's progress with the rounds that are new in it. */
    interface Recorder {
        void record(FrontUpdate.Status status, Progress progress, @Nullable Checkpoint rounds)
                throws InterruptedException;
    }

    private final Search search;
    private final ScenarioRef scenario;
    private final @Nullable Duration timeLimit;
    private final Journal journal;
    private final ChunkDispatcher dispatcher;
    private final Recorder recorder;
    private final UpdateThrottle throttle;
    private final LongSupplier clock;
    private final Queue<PendingRound> open = new ArrayDeque<>();
    private final Queue<PendingRound> undispatched = new ArrayDeque<>();
    private long startedAt;
    private long updateDueAt;
    private boolean wrappedUp;

    SearchRun(
            ResolvedRequest resolved,
            ScenarioRef scenario,
            Journal journal,
            ChunkDispatcher dispatcher,
            Recorder recorder,
            Duration updateInterval,
            LongSupplier nanoClock) {
        search = Searches.start(resolved.optimization(), resolved.simulator());
        timeLimit = resolved.optimization().search().timeLimit();
        this.scenario = scenario;
        this.journal = journal;
        this.dispatcher = dispatcher;
        this.recorder = recorder;
        throttle = new UpdateThrottle(updateInterval);
        clock = nanoClock;
    }

    void run() throws InterruptedException {
        Duration spent = replay();
        updateDueAt = clock.getAsLong();
        startedAt = updateDueAt - spent.toNanos();
        while (!search.isFinished()) {
            PendingRound oldest = open.element();
            awaitAnswer(oldest);
            Duration elapsed = Duration.ofNanos(clock.getAsLong() - startedAt);
            boolean wrapUp = !wrappedUp && timeLimit != null && elapsed.compareTo(timeLimit) >= 0;
            journal.add(oldest.encoded().fingerprint(), wrapUp, elapsed, oldest.encodedEvaluations());
            tell(wrapUp, oldest.evaluations());
        }
        record(FrontUpdate.Status.COMPLETED);
    }

    /** Gives the time that the search had spent. */
    private Duration replay() throws InterruptedException {
        Duration spent = Duration.ZERO;
        ask();
        while (!search.isFinished()) {
            PendingRound oldest = open.element();
            Optional<Journal.StoredRound> entry =
                    journal.replay(oldest.encoded().fingerprint());
            if (entry.isEmpty()) {
                break;
            }
            undispatched.remove();
            spent = entry.get().elapsed();
            tell(
                    entry.get().wrapUp(),
                    EvaluationCodec.read(
                            entry.get().evaluations(), oldest.trials().size()));
        }
        return spent;
    }

    /** Updates are stored here, after the next round has gone out, so that the workers do not wait for the database. */
    private void awaitAnswer(PendingRound round) throws InterruptedException {
        while (!undispatched.isEmpty()) {
            dispatcher.add(undispatched.remove());
        }
        dispatcher.send();
        while (!round.isAnswered()) {
            int news = journal.unsavedBytes();
            if (news > MAX_UNSAVED_BYTES || (news > 0 && clock.getAsLong() - updateDueAt >= 0)) {
                record(FrontUpdate.Status.RUNNING);
            }
            dispatcher.receive(RESEND_CHECK_NANOS);
            dispatcher.send();
        }
    }

    private void tell(boolean wrapUp, List<Evaluation> evaluations) {
        if (wrapUp) {
            search.wrapUp();
            wrappedUp = true;
        }
        open.remove();
        search.tell(evaluations);
        ask();
    }

    private void ask() {
        for (Optional<Round> next = search.ask(); next.isPresent(); next = search.ask()) {
            PendingRound round = new PendingRound(next.get(), new EncodedRound(scenario, Searches.VERSION, next.get()));
            open.add(round);
            undispatched.add(round);
        }
    }

    private void record(FrontUpdate.Status status) throws InterruptedException {
        Progress progress = search.progress();
        recorder.record(status, progress, journal.unsaved());
        journal.saved();
        updateDueAt = clock.getAsLong() + throttle.nanosAfter(progress.front());
    }
}
