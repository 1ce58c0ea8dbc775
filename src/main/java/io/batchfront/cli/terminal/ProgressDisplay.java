package io.batchfront.cli.terminal;

import io.batchfront.api.FrontUpdate;
import io.batchfront.policy.PolicyWords;
import io.batchfront.report.Numbers;
import java.time.Duration;
import java.time.temporal.ChronoUnit;

/** Long work: a bar on a terminal, and a plain line every few seconds elsewhere. */
public final class ProgressDisplay implements AutoCloseable {
    private static final Duration BAR_PACE = Duration.ofMillis(100);
    private static final Duration LINE_PACE = Duration.ofSeconds(3);

    private final Terminal terminal;
    private final long began = System.nanoTime();
    private final Duration quiet;
    private String shownTask = "";
    private long shownAt;

    public ProgressDisplay(Terminal terminal) {
        this(terminal, Duration.ZERO);
    }

    private ProgressDisplay(Terminal terminal, Duration quiet) {
        this.terminal = terminal;
        this.quiet = quiet;
    }

    /** For work that is usually over at once: shows nothing at first. */
    public static ProgressDisplay ifSlow(Terminal terminal) {
        return new ProgressDisplay(terminal, Duration.ofSeconds(2));
    }

    public void show(FrontUpdate update) {
        show(update.phase(), update.evaluated(), update.budget(), update.front().size());
    }

    public void show(FrontUpdate.Phase phase, int evaluated, int budget, int members) {
        String task = switch (phase) {
            case WAITING -> "Waiting";
            case SEARCHING -> "Searching";
            case SIMPLIFYING -> "Simplifying";
            case CONFIRMING -> "Confirming";
            case FINISHED -> "Done";
        };
        show(task, evaluated, budget, Numbers.count(members) + " on the front");
    }

    /** Call it as often as you like: it shows each new task, and otherwise keeps its own pace. */
    public synchronized void show(String task, long done, long total, String note) {
        boolean bar = terminal.statusWidth() > 0;
        long now = System.nanoTime();
        boolean recent = task.equals(shownTask) && now - shownAt < (bar ? BAR_PACE : LINE_PACE).toNanos();
        if (recent || now - began < quiet.toNanos()) {
            return;
        }
        shownTask = task;
        shownAt = now;
        String count = Numbers.count(done) + " of " + Numbers.count(total) + (note.isEmpty() ? "" : ", " + note);
        String elapsed = PolicyWords.duration(Duration.ofNanos(now - began).truncatedTo(ChronoUnit.SECONDS));
        if (bar) {
            terminal.status(task + " " + bar(Math.min(1, done / (double) Math.max(1, total))) + " " + count + ", "
                    + elapsed);
        } else {
            terminal.note(task + ": " + count + ", " + elapsed);
        }
    }

    private String bar(double share) {
        int length = Math.max(5, Math.min(30, terminal.statusWidth() - 66));
        int filled = (int) (share * length);
        return "█".repeat(filled) + "░".repeat(length - filled);
    }

    @Override
    public void close() {
        terminal.eraseStatus();
    }
}
