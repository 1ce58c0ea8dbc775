package io.batchfront.messaging;

/** What a dead letter says of itself, and of where the message came from. */
public final class DeadLetterHeaders {
    public static final String REASON = "dead-letter-reason";
    public static final String TOPIC = "dead-letter-topic";
    public static final String PARTITION = "dead-letter-partition";
    public static final String OFFSET = "dead-letter-offset";
    public static final String TRUNCATED = "dead-letter-truncated";

    /** Begins the names of the sender's headers whose place ours have taken. */
    public static final String ORIGINAL = "dead-letter-original-";

    private DeadLetterHeaders() {}
}
