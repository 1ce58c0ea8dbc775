package io.batchfront.discovery.flow;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A log, walked through a structure.
 *
 * @param counts how often each link was taken
 * @param steps one per instance, case by case
 */
public record Replay(SortedMap<Link, Integer> counts, List<ReplayedInstance> steps) {
    public SortedMap<Integer, List<ReplayedInstance>> byActivity() {
        return grouped(ReplayedInstance::activity);
    }

    /** Those without a resource are under {@link Instance#NOBODY}. */
    public SortedMap<Integer, List<ReplayedInstance>> byResource() {
        return grouped(step -> step.instance().resource());
    }

    public SortedMap<Link, List<ReplayedInstance>> byLink() {
        return grouped(ReplayedInstance::link);
    }

    private <K extends Comparable<K>> SortedMap<K, List<ReplayedInstance>> grouped(Function<ReplayedInstance, K> key) {
        return new TreeMap<>(steps.stream().collect(Collectors.groupingBy(key)));
    }
}
