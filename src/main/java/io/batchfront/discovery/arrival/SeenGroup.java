package io.batchfront.discovery.arrival;

import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.discovery.staff.Idleness;
import io.batchfront.model.arrival.GroupSizes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Cases that may have arrived together: they were first seen at one instant, or one resource began them back to back.
 *
 * @param members the first instance of each, in order
 * @param foundIdle whether the first of them did not queue behind other work
 */
record SeenGroup(List<LoggedInstance> members, boolean foundIdle) {
    private static final long SAME_INSTANT = 1000;

    long time() {
        return members.get(0).firstSeen();
    }

    int size() {
        return members.size();
    }

    /** Every case is in exactly one. They come in order. */
    static List<SeenGroup> of(EventLog log) {
        IdentityHashMap<LoggedInstance, LoggedInstance> queuedBehind = queuedBehind(log);
        IdentityHashMap<LoggedInstance, SeenGroup> groupOf = new IdentityHashMap<>();
        List<SeenGroup> groups = new ArrayList<>();
        LoggedInstance previous = null;
        for (LoggedInstance first : log.traces().stream()
                .map(trace -> Collections.min(trace.instances(), Comparator.comparingLong(LoggedInstance::firstSeen)))
                .sorted(Comparator.comparingLong(LoggedInstance::firstSeen))
                .toList()) {
            SeenGroup group =
                    groupOf.get(previous != null && together(previous, first) ? previous : queuedBehind.get(first));
            if (group == null) {
                group = new SeenGroup(new ArrayList<>(1), !queuedBehind.containsKey(first));
                groups.add(group);
            }
            group.members.add(first);
            groupOf.put(first, group);
            previous = first;
        }
        return groups;
    }

    /** The same cases, grouped only where they were seen at one instant. */
    static List<SeenGroup> simultaneous(List<SeenGroup> groups) {
        List<SeenGroup> apart = new ArrayList<>();
        for (LoggedInstance first : groups.stream()
                .flatMap(group -> group.members.stream())
                .sorted(Comparator.comparingLong(LoggedInstance::firstSeen))
                .toList()) {
            if (apart.isEmpty() || !together(apart.get(apart.size() - 1).members.get(0), first)) {
                apart.add(new SeenGroup(new ArrayList<>(1), true));
            }
            apart.get(apart.size() - 1).members.add(first);
        }
        return apart;
    }

    static int cases(List<SeenGroup> groups) {
        return groups.stream().mapToInt(SeenGroup::size).sum();
    }

    /** In milliseconds, for all its cases, if they did arrive together. */
    long hiddenWait() {
        return members.stream().mapToLong(member -> member.firstSeen() - time()).sum();
    }

    static GroupSizes sizes(IntStream sizes) {
        SortedMap<Integer, Double> weights = new TreeMap<>();
        sizes.forEach(size -> weights.merge(Math.min(size, GroupSizes.LARGEST), 1.0, Double::sum));
        return GroupSizes.weighted(weights);
    }

    private static boolean together(LoggedInstance earlier, LoggedInstance later) {
        return later.firstSeen() - earlier.firstSeen() <= SAME_INSTANT;
    }

    /** For each instance that its resource began as soon as it had ended another, that other. A logged enablement says more. */
    private static IdentityHashMap<LoggedInstance, LoggedInstance> queuedBehind(EventLog log) {
        IdentityHashMap<LoggedInstance, LoggedInstance> behind = new IdentityHashMap<>();
        LoggedInstance[] latest = new LoggedInstance[log.resources().size()];
        log.instances()
                .filter(instance -> instance.resource() != LoggedInstance.NOBODY && instance.startKnown())
                .sorted(LoggedInstance.BY_TIME)
                .forEachOrdered(instance -> {
                    LoggedInstance before = latest[instance.resource()];
                    if (before != null
                            && instance.enabled() == LoggedInstance.UNKNOWN
                            && Math.abs(instance.start() - before.end()) <= Idleness.CHANGEOVER
                            && log.traces()
                                            .get(instance.caseId())
                                            .instances()
                                            .get(0)
                                            .start()
                                    == instance.start()) {
                        behind.put(instance, before);
                    }
                    latest[instance.resource()] = instance;
                });
        return behind;
    }
}
