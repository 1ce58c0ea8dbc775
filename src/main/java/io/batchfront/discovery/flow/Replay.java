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
public record Replay(SortedMap<Link, Integer> counts, List<Step> steps) {
    public SortedMap<Integer, List<Step>> byActivity() {
        return grouped(Step::activity);
    }

    /** Those without a resource are under {@link Instance#NOBODY}. */
    public SortedMap<Integer, List<Step>> byResource() {
        return grouped(step -> step.instance().resource());
    }

    public SortedMap<Link, List<Step>> byLink() {
        return grouped(Step::link);
    }

    private <K extends Comparable<K>> SortedMap<K, List<Step>> grouped(Function<Step, K> key) {
        return new TreeMap<>(steps.stream().collect(Collectors.groupingBy(key)));
    }
}
