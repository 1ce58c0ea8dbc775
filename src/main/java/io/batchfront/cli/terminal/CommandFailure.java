package io.batchfront.cli.terminal;

/** A failure that is not the input's fault and that one line explains, such as a port in use. */
public final class CommandFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CommandFailure(String message) {
        super(message);
    }

    public CommandFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
