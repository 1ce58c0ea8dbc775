package io.batchfront.simulation.attribute;

import java.util.Arrays;

/** The attribute values of one run. A variable is a global's index, or after those a case attribute's. */
public final class Scope {
    final StringTable texts = new StringTable();

    private final int globals;
    private final int perCase;
    /** Both kinds in one array: the globals, then the values of each case slot. */
    private long[] values;
    /** Results that wait until all of a task's attributes are computed. */
    final long[] pending;

    private int caseOffset;

    Scope(int globals, int perCase, int mostAtOnce) {
        this.globals = globals;
        this.perCase = perCase;
        this.values = new long[globals + perCase];
        this.pending = new long[mostAtOnce];
    }

    /** Makes the case in this slot the one whose values are read and written. */
    public Scope ofCase(int slot) {
        caseOffset = slot * perCase;
        return this;
    }

    void clearGlobals() {
        Arrays.fill(values, 0, globals, Codes.UNSET);
    }

    void clearCase() {
        int from = globals + caseOffset;
        if (from + perCase > values.length) {
            values = Arrays.copyOf(values, 2 * (from + perCase));
        }
        Arrays.fill(values, from, from + perCase, Codes.UNSET);
    }

    long get(int variable) {
        return values[indexOf(variable)];
    }

    void set(int variable, long code) {
        values[indexOf(variable)] = code;
    }

    private int indexOf(int variable) {
        return variable < globals ? variable : variable + caseOffset;
    }
}
