package io.batchfront.cli.terminal;

import io.batchfront.model.InputException;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into clear lines and an exit status. */
public final class Faults {
    static final int FAILED = 1;
    public static final int BAD_INPUT = 2;

    private static final String DEBUG = "BATCHFRONT_DEBUG";

    private final Terminal terminal;

    public Faults(Terminal terminal) {
        this.terminal = terminal;
    }

    public int usage(ParameterException fault) {
        List<String> similar =
                fault instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        String guess = similar.isEmpty() ? "" : " Did you mean '" + similar.get(0) + "'?";
        String command = fault.getCommandLine().getCommandSpec().qualifiedName();
        terminal.error(fault.getMessage() + "." + guess + " See '" + command + " --help'.");
        return BAD_INPUT;
    }

    public int report(Throwable fault) {
        if (System.getenv(DEBUG) != null) {
            fault.printStackTrace(terminal.err());
        }
        // Thread pools and futures wrap the fault that matters.
        for (Throwable cause : ExceptionUtils.getThrowableList(fault)) {
            if (cause instanceof InputException input) {
                input.errors().forEach(error -> terminal.error(error.toString()));
                return BAD_INPUT;
            }
            if (cause instanceof CommandFailure) {
                terminal.error(String.valueOf(cause.getMessage()));
                return FAILED;
            }
            if (cause instanceof OutOfMemoryError) {
                terminal.error("out of memory; give Java more, as in JAVA_OPTS=-Xmx4g, or use fewer cases or threads");
                return FAILED;
            }
        }
        terminal.error("unexpected failure: %s (%s=1 shows where)"
                .formatted(ExceptionUtils.getRootCauseMessage(fault), DEBUG));
        return FAILED;
    }
}
