package io.batchfront.discovery.log;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Collects rows in any order, and builds a log that does not depend on that order. */
public final class LogBuilder {
    /** Where this share of cases is written in time order, the file's order is trusted to break ties. */
    private static final double MOSTLY = 0.9;

    private final Map<String, Integer> activities = new LinkedHashMap<>();
    private final Map<String, Integer> resources = new LinkedHashMap<>();
    private final Map<String, List<LoggedInstance>> cases = new LinkedHashMap<>();

    /** Times are epoch milliseconds; all but the end may be {@link LoggedInstance#UNKNOWN}. An empty resource is none. */
    public LogBuilder add(String caseId, String activity, String resource, long enabled, long start, long end) {
        boolean startKnown = start != LoggedInstance.UNKNOWN;
        cases.computeIfAbsent(caseId, id -> new ArrayList<>())
                .add(new LoggedInstance(
                        0,
                        activities.computeIfAbsent(activity, name -> activities.size()),
                        resource.isEmpty()
                                ? LoggedInstance.NOBODY
                                : resources.computeIfAbsent(resource, name -> resources.size()),
                        enabled,
                        startKnown ? start : end,
                        end,
                        startKnown));
        return this;
    }

    /** Leaves the builder empty, so that a large log is not held twice. */
    public EventLog build(ZoneOffset offset) {
        boolean ordered =
                cases.values().stream().filter(LogBuilder::isInTimeOrder).count() >= MOSTLY * cases.size();
        cases.values().forEach(instances -> instances.sort(LoggedInstance.BY_TIME));
        List<String> activityNames = activitiesInProcessOrder();
        List<String> resourceNames = resources.keySet().stream().sorted().toList();
        int[] activityOf = renumbering(activities, activityNames);
        int[] resourceOf = renumbering(resources, resourceNames);
        List<Map.Entry<String, List<LoggedInstance>>> byStart = new ArrayList<>(cases.entrySet());
        byStart.sort(Comparator.comparingLong((Map.Entry<String, List<LoggedInstance>> entry) ->
                        entry.getValue().get(0).start())
                .thenComparing(Map.Entry::getKey));
        List<Trace> traces = new ArrayList<>();
        for (Map.Entry<String, List<LoggedInstance>> entry : byStart) {
            List<LoggedInstance> instances = entry.getValue();
            instances.replaceAll(row -> new LoggedInstance(
                    traces.size(),
                    activityOf[row.activity()],
                    row.resource() == LoggedInstance.NOBODY ? LoggedInstance.NOBODY : resourceOf[row.resource()],
                    row.enabled() == LoggedInstance.UNKNOWN
                            ? LoggedInstance.UNKNOWN
                            : EventLog.wallClock(row.enabled(), offset),
                    EventLog.wallClock(row.start(), offset),
                    EventLog.wallClock(row.end(), offset),
                    row.startKnown()));
            if (!ordered) {
                instances.sort(LoggedInstance.BY_TIME
                        .thenComparingInt(LoggedInstance::activity)
                        .thenComparingInt(LoggedInstance::resource));
            }
            traces.add(new Trace(Collections.unmodifiableList(instances)));
        }
        cases.clear();
        return new EventLog(activityNames, resourceNames, Collections.unmodifiableList(traces), offset);
    }

    private static boolean isInTimeOrder(List<LoggedInstance> rows) {
        boolean byStart = true;
        boolean byEnd = true;
        for (int row = 1; row < rows.size(); row++) {
            byStart &= rows.get(row - 1).start() <= rows.get(row).start();
            byEnd &= rows.get(row - 1).end() <= rows.get(row).end();
        }
        return byStart || byEnd;
    }

    /** By the mean number of instances that come strictly before an activity's first one in a case. */
    private List<String> activitiesInProcessOrder() {
        long[] before = new long[activities.size()];
        int[] casesWith = new int[activities.size()];
        BitSet seen = new BitSet();
        for (List<LoggedInstance> instances : cases.values()) {
            seen.clear();
            int earlier = 0;
            for (int at = 0; at < instances.size(); at++) {
                LoggedInstance instance = instances.get(at);
                earlier = LoggedInstance.BY_TIME.compare(instances.get(earlier), instance) < 0 ? at : earlier;
                if (!seen.get(instance.activity())) {
                    seen.set(instance.activity());
                    before[instance.activity()] += earlier;
                    casesWith[instance.activity()]++;
                }
            }
        }
        return activities.entrySet().stream()
                .sorted(Comparator.comparingDouble((Map.Entry<String, Integer> activity) ->
                                (double) before[activity.getValue()] / casesWith[activity.getValue()])
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static int[] renumbering(Map<String, Integer> numbers, List<String> order) {
        int[] renumbered = new int[order.size()];
        for (int place = 0; place < order.size(); place++) {
            renumbered[Objects.requireNonNull(numbers.get(order.get(place)))] = place;
        }
        return renumbered;
    }
}
