package io.batchfront.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.batchfront.model.Warning;
import io.batchfront.report.PlainText;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Where a command speaks: results on standard output, all else on standard error, in UTF-8 under any locale. */
public final class Terminal {
    /** The launcher sets these to the terminal's width for each stream that is one, which Java cannot find out. */
    private static final String OUT_COLUMNS = "batchfront.stdout.columns";

    private static final String ERR_COLUMNS = "batchfront.stderr.columns";
    private static final int PLAIN_WIDTH = 120;
    private static final String ERASE_LINE = "\r\033[K";

    private final PrintWriter out;
    private final PrintWriter err;
    private final int outColumns;
    private final int errColumns;
    private final Set<String> warned = new HashSet<>();
    private boolean statusShown;

    /** A stream with 0 columns is no terminal. */
    public Terminal(PrintWriter out, int outColumns, PrintWriter err, int errColumns) {
        this.out = out;
        this.outColumns = outColumns;
        this.err = err;
        this.errColumns = errColumns;
    }

    public static Terminal system() {
        return new Terminal(
                new PrintWriter(new FileOutputStream(FileDescriptor.out), true, UTF_8),
                Integer.getInteger(OUT_COLUMNS, 0),
                new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                Integer.getInteger(ERR_COLUMNS, 0));
    }

    /** The columns that results should fit. */
    public int width() {
        return outColumns > 0 ? outColumns : PLAIN_WIDTH;
    }

    /** The columns of the status line, or 0 where a line cannot be redrawn. */
    int statusWidth() {
        return errColumns;
    }

    /** Prints lines of a result. */
    public synchronized void print(String text) {
        eraseStatus();
        out.println(text.lines().map(PlainText::line).collect(Collectors.joining(System.lineSeparator())));
    }

    public synchronized void printJson(String document) {
        eraseStatus();
        out.println(PlainText.json(document.strip()));
    }

    public synchronized void note(String line) {
        eraseStatus();
        err.println(PlainText.line(line));
    }

    /** Prints a warning, unless it has been printed before. */
    public synchronized void warn(String warning) {
        if (warned.add(warning)) {
            String line = PlainText.line("warning: " + warning);
            (errColumns > 0 ? PlainText.wrap(line, errColumns, "  ") : List.of(line)).forEach(this::note);
        }
    }

    public void warn(List<Warning> warnings) {
        Warning.folded(warnings).forEach(this::warn);
    }

    void error(String line) {
        note("error: " + line);
    }

    /** Shows a line that the next output replaces. */
    synchronized void status(String line) {
        err.print(ERASE_LINE + PlainText.shorten(PlainText.line(line), errColumns - 1));
        err.flush();
        statusShown = true;
    }

    synchronized void eraseStatus() {
        if (statusShown) {
            err.print(ERASE_LINE);
            err.flush();
            statusShown = false;
        }
    }

    public PrintWriter out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }
}
