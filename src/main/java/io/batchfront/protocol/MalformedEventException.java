package io.batchfront.protocol;

/** Bytes that are not the internal event that they should be. */
public final class MalformedEventException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    MalformedEventException(String message) {
        super(message);
    }

    static MalformedEventException unknown(String type) {
        return new MalformedEventException("expected a known kind of " + type + ", but found another");
    }
}
