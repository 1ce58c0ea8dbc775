package io.batchfront.simulation;

/** An activity instance, or a token in a delay. Reused like a {@link Case}. */
final class Instance {
    static final int NONE = -1;

    final int id;

    int caseSlot;
    int step;
    /** {@link #NONE} for a delay. */
    int activity;
    /** The next member of its pool or batch. */
    int next;
    /** Rises in the order in which tokens moved. */
    long sequence;

    long luck;
    long enabled;
    long start;
    long end;
    /** The working time that it drew. */
    long work;

    Instance(int id) {
        this.id = id;
    }
}
