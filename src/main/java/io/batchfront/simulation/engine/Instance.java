package io.batchfront.simulation.engine;

/** An activity instance, or a token in a delay. Reused like a {@link Case}. */
public final class Instance {
    public static final int NONE = -1;

    final int id;

    int caseSlot;
    int step;
    /** {@link #NONE} for a delay. */
    public int activity;
    /** The next member of its pool or batch. */
    int next;
    /** Rises in the order in which tokens moved. */
    long sequence;

    long randomKey;
    public long enabled;
    public long start;
    public long end;
    /** The working time that it drew. */
    public long work;

    Instance(int id) {
        this.id = id;
    }
}
