package io.batchfront.coordinator.store;

/** A transaction that did not complete, or is not known to have: most often the database is away. */
public final class DatabaseException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DatabaseException(Throwable cause) {
        super("a transaction did not complete: " + cause, cause);
    }
}
