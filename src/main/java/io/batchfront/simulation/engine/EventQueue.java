package io.batchfront.simulation.engine;

import io.batchfront.simulation.calendar.WorkCalendar;
import java.util.Arrays;

/** The ends of work and delays, earliest first: a binary heap of longs, each a time above an instance's id. */
final class EventQueue {
    private static final int LEAST_ID_BITS = 15;
    private static final long EMPTY = Long.MAX_VALUE;

    /** The root is at 1. The entries past the last are {@link #EMPTY}, so that a missing child needs no test. */
    private long[] heap = {EMPTY, EMPTY, EMPTY, EMPTY};

    private int size;
    private int idBits;

    void reset() {
        Arrays.fill(heap, 0, size + 1, EMPTY);
        size = 0;
        idBits = LEAST_ID_BITS;
    }

    long nextTime() {
        return size == 0 ? Clock.NEVER : heap[1] >>> idBits;
    }

    void add(long time, int id) {
        if (id >>> idBits != 0 || time > WorkCalendar.HORIZON || idBits > LEAST_ID_BITS || size + 2 == heap.length) {
            makeRoom(time, id);
        }
        siftUp(++size, time << idBits | id);
    }

    /** Removes the earliest event and returns its id. */
    int poll() {
        long[] entries = heap;
        int id = (int) (entries[1] & ((1L << idBits) - 1));
        long last = entries[size];
        entries[size--] = EMPTY;
        if (size > 0) {
            // The hole sinks to a leaf without a comparison that could be mispredicted; the last entry seldom rises
            // far.
            int hole = 1;
            for (int child = 2; child <= size; child = 2 * hole) {
                child += (int) ((entries[child + 1] - entries[child]) >>> 63);
                entries[hole] = entries[child];
                hole = child;
            }
            siftUp(hole, last);
        }
        return id;
    }

    private void siftUp(int from, long entry) {
        int hole = from;
        while (hole > 1 && heap[hole >> 1] > entry) {
            heap[hole] = heap[hole >> 1];
            hole >>= 1;
        }
        heap[hole] = entry;
    }

    /** Many instances at once take bits from the time, and so shorten the longest possible run. */
    private void makeRoom(long time, int id) {
        if (size + 2 == heap.length) {
            heap = Arrays.copyOf(heap, 2 * heap.length);
            Arrays.fill(heap, size + 1, heap.length, EMPTY);
        }
        int bits = Math.max(idBits, Integer.SIZE - Integer.numberOfLeadingZeros(id));
        check(time, bits);
        for (int i = 1; bits > idBits && i <= size; i++) {
            check(heap[i] >>> idBits, bits);
            heap[i] = (heap[i] >>> idBits) << bits | (heap[i] & ((1L << idBits) - 1));
        }
        idBits = bits;
    }

    private static void check(long time, int bits) {
        long horizon = Math.min(WorkCalendar.HORIZON, (EMPTY >> bits) - 1);
        if (time > horizon) {
            throw Clock.ranOut("simulation", horizon);
        }
    }
}
