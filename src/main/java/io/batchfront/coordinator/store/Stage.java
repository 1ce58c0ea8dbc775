package io.batchfront.coordinator.store;

/** How far an optimization has come, which says what a coordinator that claims it has to do. */
public enum Stage {
    /** Its event log has yet to become a model. */
    DISCOVERING,
    /** Its search runs, or waits its turn. */
    READY,
    FINISHED
}
