package io.batchfront.coordinator.security;

/** What a caller may do; each includes those before it. */
public enum Role {
    /** A valid token without either role. */
    NONE,
    READER,
    SUBMITTER;

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
