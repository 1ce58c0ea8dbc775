package io.batchfront.search.front;

/** Anything that has a value in both objectives. Less is better. */
public interface Scored {

    double time();

    double cost();

    /** No worse in either objective. */
    default boolean covers(Scored other) {
        return time() <= other.time() && cost() <= other.cost();
    }

    /** No worse in either objective, and better in one. */
    default boolean dominates(Scored other) {
        return covers(other) && !other.covers(this);
    }
}
