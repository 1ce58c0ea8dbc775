package io.batchfront.simulation.resource;

import io.batchfront.model.Multitasking;
import io.batchfront.model.calendar.Week;
import io.batchfront.simulation.random.RandomKey;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/** The groups of tasks that resources work on at once, in a model with multitasking. */
final class Multitaskers {
    private static final long STAYING = -4;

    /** By resource, slot (or one for all) and tasks at once less one; no slots for a resource without a limit. */
    private final double[][][] probability;

    private final int[] groupSize;
    private final long[] groupEnd;

    Multitaskers(Workforce workforce) {
        probability = IntStream.range(0, workforce.size())
                .mapToObj(resource ->
                        Objects.requireNonNullElse(workforce.resource(resource).multitasking(), Multitasking.UNLIMITED))
                .map(multitasking -> multitasking.bySlot().stream()
                        .map(slot ->
                                slot.stream().mapToDouble(Double::doubleValue).toArray())
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        groupSize = new int[workforce.size()];
        groupEnd = new long[workforce.size()];
    }

    void reset() {
        Arrays.fill(groupSize, 0);
        Arrays.fill(groupEnd, 0);
    }

    /** Adds a task to the resource's group, and returns its new free-at time: the old one if it stays free. */
    long take(int resource, long freeAt, long end, long randomKey) {
        double[][] slots = probability[resource];
        if (slots.length == 0) {
            return freeAt;
        }
        double[] bySize = slots[slots.length == 1 ? 0 : (int) (end % Week.LENGTH / Week.HOUR)];
        int taken = ++groupSize[resource];
        groupEnd[resource] = Math.max(groupEnd[resource], end);
        if (taken < bySize.length && RandomKey.uniform(RandomKey.of(randomKey, STAYING)) < bySize[taken]) {
            return freeAt;
        }
        groupSize[resource] = 0;
        return groupEnd[resource];
    }
}
