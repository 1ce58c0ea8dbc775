package io.batchfront.simulation.engine;

/** An activity instance, or a token in a delay. Reused like a {@link Case}. */
public final class Instance {
    public static final int NONE = -1;

    public final int id;

    public int caseSlot;
    int step;
    /** {@link #NONE} for a delay. */
    public int activity;
    /** The next member of its pool or batch. */
    public int next;
    /** Rises in the order in which tokens moved. */
    public long sequence;

    public long randomKey;
    public long enabled;
    public long start;
    public long end;
    /** Set when it joins a pool. */
    public boolean urgent;

    /** The working time that it drew. */
    public long work;

    Instance(int id) {
        this.id = id;
    }
}
