package io.batchfront.simulation.engine;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Numbered objects that are taken, given back and taken again. */
public final class Slots<T> {
    private final IntFunction<T> factory;
    private T[] objects;
    private int[] returned = new int[0];
    private int returnedCount;
    private int handedOut;

    Slots(T[] empty, IntFunction<T> factory) {
        this.objects = empty;
        this.factory = factory;
    }

    void reset() {
        returnedCount = 0;
        handedOut = 0;
    }

    T take() {
        if (returnedCount > 0) {
            return objects[returned[--returnedCount]];
        }
        if (handedOut == objects.length) {
            grow();
        }
        return objects[handedOut++];
    }

    public T get(int slot) {
        return objects[slot];
    }

    public void giveBack(int slot) {
        returned[returnedCount++] = slot;
    }

    private void grow() {
        objects = Arrays.copyOf(objects, handedOut + handedOut / 2 + 16);
        returned = new int[objects.length];
        for (int slot = handedOut; slot < objects.length; slot++) {
            objects[slot] = factory.apply(slot);
        }
    }
}
