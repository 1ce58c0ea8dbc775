package io.batchfront.simulation.attribute;

import java.util.Arrays;

/** Finds an attribute's present value in a list, in a time that does not grow with the list. */
final class ValueIndex {
    private final int variable;
    private final int size;

    /** A hash table with open addressing, at most a quarter full; a free slot has the place {@code size}. */
    private final long[] codes;

    private final int[] places;
    private final int shift;

    ValueIndex(int variable, long[] listed) {
        this.variable = variable;
        size = listed.length;
        codes = new long[8 * Integer.highestOneBit(Math.max(1, size))];
        places = new int[codes.length];
        shift = Long.numberOfLeadingZeros(codes.length - 1L);
        Arrays.fill(places, size);
        for (int place = 0; place < size; place++) {
            int slot = slotOf(listed[place]);
            codes[slot] = listed[place];
            places[slot] = place;
        }
    }

    /** The value's place in the list, or the list's size if it is unset or not listed. */
    int placeIn(Scope scope) {
        return places[slotOf(scope.get(variable))];
    }

    boolean isListed(Scope scope) {
        return placeIn(scope) < size;
    }

    private int slotOf(long code) {
        int slot = (int) ((code * 0x9E3779B97F4A7C15L) >>> shift);
        while (places[slot] != size && codes[slot] != code) {
            slot = (slot + 1) & (codes.length - 1);
        }
        return slot;
    }
}
