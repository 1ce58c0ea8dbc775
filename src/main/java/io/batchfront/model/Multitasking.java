package io.batchfront.model;

import java.util.List;

/**
 * How likely a resource is to take on one more task while it has others.
 *
 * @param bySlot one list for the whole week, or one per slot; entry n of a list is the probability of n + 1 tasks at
 *     once, and 0 beyond its end. No list at all means no limit
 */
public record Multitasking(List<List<Double>> bySlot) {
    public static final Multitasking UNLIMITED = new Multitasking(List.of());

    public Multitasking {
        bySlot = bySlot.stream().map(List::copyOf).toList();
    }
}
