package io.batchfront.messaging;

import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;

/** Tells the broker's refusals from its outages. */
public final class RecordRefusal {
    private RecordRefusal() {}

    /** Whether this very record would be refused again, while others may pass. */
    public static boolean isPermanent(Throwable failure) {
        return has(failure, RecordTooLargeException.class)
                || has(failure, RecordBatchTooLargeException.class)
                || has(failure, InvalidRecordException.class);
    }

    public static boolean isDenial(Throwable failure) {
        return has(failure, AuthorizationException.class);
    }

    /** For whoever has to mend it. */
    public static String explain(String topic, String what, Throwable failure) {
        return "the topic " + topic + " refused " + what + "; its max.message.bytes should be Kafka's default or more ("
                + ExceptionUtils.getRootCauseMessage(failure) + ")";
    }

    private static boolean has(Throwable failure, Class<? extends Throwable> type) {
        return ExceptionUtils.indexOfType(failure, type) >= 0;
    }
}
