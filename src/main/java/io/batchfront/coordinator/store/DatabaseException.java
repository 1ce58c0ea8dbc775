package io.batchfront.coordinator.store;

import io.vertx.pgclient.PgException;
import java.sql.SQLException;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** A transaction that did not complete, or is not known to have: most often the database is away. */
public final class DatabaseException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DatabaseException(Throwable cause) {
        super("a transaction did not complete: " + cause, cause);
    }

    /** Whether the database will never take these values, as when its encoding lacks a character. */
    public static boolean isRefusal(Throwable failure) {
        String state = sqlState(failure);
        return state.startsWith("22") || state.startsWith("54");
    }

    static boolean isReadOnly(Throwable failure) {
        return sqlState(failure).equals("25006");
    }

    private static String sqlState(Throwable failure) {
        for (Throwable cause : ExceptionUtils.getThrowables(failure)) {
            if (cause instanceof PgException refusal) {
                return refusal.getSqlState();
            }
            if (cause instanceof SQLException converted && converted.getSQLState() != null) {
                return converted.getSQLState();
            }
        }
        return "";
    }
}
