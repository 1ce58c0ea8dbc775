package io.batchfront.search.front;

/** Anything that has a value in both objectives. Less is better. */
public interface Scored {

    double time();

    double cost();

    /** By how much it breaks the constraints, summed; zero if it is feasible. */
    default double violation() {
        return 0;
    }

    /** Nearer to feasible, or just as near and no worse in either objective: Deb's constraint-domination. */
    default boolean covers(Scored other) {
        return violation() == other.violation()
                ? time() <= other.time() && cost() <= other.cost()
                : violation() < other.violation();
    }

    /** Covers the other, and is not covered by it. */
    default boolean dominates(Scored other) {
        return covers(other) && !other.covers(this);
    }
}
