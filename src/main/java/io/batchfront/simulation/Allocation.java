package io.batchfront.simulation;

/** How a resource is chosen among those that may do a task. */
public enum Allocation {
    /** The one whose last booking ended first, even if it is off duty. */
    LONGEST_IDLE,
    /** The one that can start soonest. */
    EARLIEST_START
}
