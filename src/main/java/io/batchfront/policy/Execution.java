package io.batchfront.policy;

/** How a batch's working time follows from its members' durations. */
public enum Execution {
    /** The longest member. */
    PARALLEL,
    /** The sum; each case moves on when its own member ends. */
    SEQUENTIAL,
    /** The larger of the longest member and a factor times the sum. */
    HYBRID
}
