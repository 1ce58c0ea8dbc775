package io.batchfront.simulation.attribute;

/** A compiled branch or priority rule. */
public final class Guard {
    private final ClauseCheck[][] alternatives;

    Guard(ClauseCheck[][] alternatives) {
        this.alternatives = alternatives;
    }

    public boolean holds(Scope scope) {
        for (ClauseCheck[] clauses : alternatives) {
            if (allHold(clauses, scope)) {
                return true;
            }
        }
        return false;
    }

    private static boolean allHold(ClauseCheck[] clauses, Scope scope) {
        for (ClauseCheck clause : clauses) {
            if (!clause.holds(scope)) {
                return false;
            }
        }
        return true;
    }
}
