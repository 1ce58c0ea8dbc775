package io.batchfront.coordinator.http;

/** What a caller may do; each includes those before it. */
enum Role {
    /** A valid token without either role. */
    NONE,
    READER,
    SUBMITTER;

    boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
