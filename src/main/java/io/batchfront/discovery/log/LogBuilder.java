package io.batchfront.discovery.log;

import io.batchfront.model.attribute.Value;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Collects cases in any order, and builds a log that depends on the order of their rows only where times are tied. */
public final class LogBuilder {
    /** Where this share of cases is written in time order, or against it, the file's order is trusted to break ties. */
    private static final double MOSTLY = 0.9;

    /** How steps of a case that have the same times got their order. */
    public enum Ties {
        /** There are none, or the order of the rows or of other cases tells it. */
        SETTLED,
        NEWEST_FIRST,
        ARBITRARY
    }

    private record CollectedRow(
            int activity, int resource, long enabled, long start, long end, boolean startKnown, int nanos) {
        static final Comparator<CollectedRow> BY_TIME = (a, b) -> a.start != b.start
                ? Long.compare(a.start, b.start)
                : a.end != b.end ? Long.compare(a.end, b.end) : Integer.compare(a.nanos, b.nanos);
    }

    private record CollectedCase(String id, Map<String, Value> attributes, List<CollectedRow> rows) {
        long start() {
            return rows.get(0).start();
        }
    }

    private final Map<String, Integer> activities = new LinkedHashMap<>();
    private final Map<String, Integer> resources = new LinkedHashMap<>();
    private final List<CollectedCase> cases = new ArrayList<>();
    private Ties ties = Ties.SETTLED;

    /** Its rows follow, at least one, in the order of the file. */
    public void beginCase(String id, Map<String, Value> attributes) {
        cases.add(new CollectedCase(id, attributes, new ArrayList<>(2)));
    }

    /**
     * Times are epoch milliseconds; all but the end may be {@link LoggedInstance#UNKNOWN}. An empty resource is none.
     *
     * @param nanos orders rows within one millisecond
     */
    public void add(String activity, String resource, long enabled, long start, long end, int nanos) {
        boolean startKnown = start != LoggedInstance.UNKNOWN;
        cases.get(cases.size() - 1)
                .rows()
                .add(new CollectedRow(
                        number(activities, activity),
                        resource.isEmpty() ? LoggedInstance.NOBODY : number(resources, resource),
                        enabled,
                        startKnown ? start : end,
                        end,
                        startKnown,
                        nanos));
    }

    private static int number(Map<String, Integer> numbers, String name) {
        Integer known = numbers.putIfAbsent(name, numbers.size());
        return known == null ? numbers.size() - 1 : known;
    }

    /** Leaves the builder empty, so that a large log is not held twice. */
    public EventLog build(ZoneOffset offset) {
        int direction = direction();
        cases.forEach(one -> one.rows().sort(CollectedRow.BY_TIME));
        double[] positions = meanPositions(false);
        if (direction < 0) {
            reverseTies(positions);
        }
        double[] asWritten = direction == 0 ? positions : meanPositions(true);
        List<String> activityNames = activities.entrySet().stream()
                .sorted(Comparator.comparingDouble(
                                (Map.Entry<String, Integer> activity) -> positions[activity.getValue()])
                        .thenComparingDouble(activity -> asWritten[activity.getValue()])
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getKey)
                .toList();
        List<String> resourceNames = resources.keySet().stream().sorted().toList();
        int[] activityOf = renumbering(activities, activityNames);
        int[] resourceOf = renumbering(resources, resourceNames);
        IntUnaryOperator resource =
                number -> number == LoggedInstance.NOBODY ? LoggedInstance.NOBODY : resourceOf[number];
        if (direction == 0) {
            ties = hasTie((a, b) -> positions[a] == positions[b]) ? Ties.ARBITRARY : Ties.SETTLED;
            Comparator<CollectedRow> order = CollectedRow.BY_TIME
                    .thenComparingInt(row -> activityOf[row.activity()])
                    .thenComparingInt(row -> resource.applyAsInt(row.resource()));
            cases.forEach(one -> one.rows().sort(order));
        }
        cases.sort(Comparator.comparingLong(CollectedCase::start).thenComparing(CollectedCase::id));
        List<Trace> traces = new ArrayList<>(cases.size());
        for (CollectedCase one : cases) {
            List<LoggedInstance> instances = new ArrayList<>(one.rows().size());
            for (CollectedRow row : one.rows()) {
                instances.add(new LoggedInstance(
                        traces.size(),
                        activityOf[row.activity()],
                        resource.applyAsInt(row.resource()),
                        row.enabled() == LoggedInstance.UNKNOWN
                                ? LoggedInstance.UNKNOWN
                                : EventLog.wallClock(row.enabled(), offset),
                        EventLog.wallClock(row.start(), offset),
                        EventLog.wallClock(row.end(), offset),
                        row.startKnown()));
            }
            one.rows().clear();
            traces.add(new Trace(Collections.unmodifiableList(instances), one.attributes()));
        }
        cases.clear();
        return new EventLog(activityNames, resourceNames, Collections.unmodifiableList(traces), offset);
    }

    /** Of the log that was built. */
    public Ties ties() {
        return ties;
    }

    /** 1 if the file is oldest first, -1 if it is newest first, and 0 otherwise. Where no case tells, the order of the cases does. */
    private int direction() {
        long forward = cases.stream().filter(one -> isInOrder(one.rows(), 1)).count();
        long backward = cases.stream().filter(one -> isInOrder(one.rows(), -1)).count();
        if (Math.max(forward, backward) < MOSTLY * cases.size()) {
            return 0;
        }
        if (forward != backward) {
            return Long.signum(forward - backward);
        }
        int trend = 0;
        for (int at = 1; at < cases.size(); at++) {
            trend += Long.compare(cases.get(at).start(), cases.get(at - 1).start());
        }
        return trend < 0 && -trend >= MOSTLY * (cases.size() - 1) / 2 ? -1 : 1;
    }

    private static boolean isInOrder(List<CollectedRow> rows, int direction) {
        boolean byStart = true;
        boolean byEnd = true;
        for (int row = 1; row < rows.size(); row++) {
            byStart &= direction * (rows.get(row).start() - rows.get(row - 1).start()) >= 0;
            byEnd &= direction * (rows.get(row).end() - rows.get(row - 1).end()) >= 0;
        }
        return byStart || byEnd;
    }

    /** A stable sort leaves ties as they were even when it sorts backwards. Other cases show if that has happened. */
    private void reverseTies(double[] positions) {
        if (!hasTie((a, b) -> true)
                || countTies((a, b) -> positions[a] < positions[b])
                        > countTies((a, b) -> positions[a] > positions[b])) {
            return;
        }
        ties = Ties.NEWEST_FIRST;
        for (CollectedCase one : cases) {
            Collections.reverse(one.rows());
            one.rows().sort(CollectedRow.BY_TIME);
        }
    }

    private boolean hasTie(BiPredicate<Integer, Integer> ofActivities) {
        return countTies(ofActivities) > 0;
    }

    /** Of neighbouring rows with the same times and different activities. */
    private long countTies(BiPredicate<Integer, Integer> ofActivities) {
        long count = 0;
        for (CollectedCase one : cases) {
            for (int at = 1; at < one.rows().size(); at++) {
                CollectedRow first = one.rows().get(at - 1);
                CollectedRow second = one.rows().get(at);
                count += first.activity() != second.activity()
                                && CollectedRow.BY_TIME.compare(first, second) == 0
                                && ofActivities.test(first.activity(), second.activity())
                        ? 1
                        : 0;
            }
        }
        return count;
    }

    /** For each activity, the mean number of instances that come before its first one in a case. */
    private double[] meanPositions(boolean countingTies) {
        long[] before = new long[activities.size()];
        int[] casesWith = new int[activities.size()];
        BitSet seen = new BitSet();
        for (CollectedCase one : cases) {
            seen.clear();
            int earlier = 0;
            for (int at = 0; at < one.rows().size(); at++) {
                CollectedRow row = one.rows().get(at);
                earlier =
                        countingTies || CollectedRow.BY_TIME.compare(one.rows().get(earlier), row) < 0 ? at : earlier;
                if (!seen.get(row.activity())) {
                    seen.set(row.activity());
                    before[row.activity()] += earlier;
                    casesWith[row.activity()]++;
                }
            }
        }
        return IntStream.range(0, before.length)
                .mapToDouble(activity -> (double) before[activity] / casesWith[activity])
                .toArray();
    }

    private static int[] renumbering(Map<String, Integer> numbers, List<String> order) {
        int[] renumbered = new int[order.size()];
        for (int place = 0; place < order.size(); place++) {
            renumbered[Objects.requireNonNull(numbers.get(order.get(place)))] = place;
        }
        return renumbered;
    }
}
