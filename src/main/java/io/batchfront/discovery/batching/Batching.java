package io.batchfront.discovery.batching;

import io.batchfront.discovery.distribution.FittedDistribution;
import io.batchfront.discovery.flow.Replay;
import io.batchfront.discovery.flow.ReplayedInstance;
import io.batchfront.discovery.log.CaseAttributes;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.discovery.log.Sample;
import io.batchfront.discovery.staff.Idleness;
import io.batchfront.discovery.staff.ShiftPlan;
import io.batchfront.model.attribute.Value;
import io.batchfront.policy.BatchOption;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Execution;
import io.batchfront.policy.Rule;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the activities that a log batches on purpose, as opposed to those at which work merely queues. */
public final class Batching {
    private static final int LEAST_BATCHES = 3;
    private static final double LEAST_PARALLEL_SHARE = 0.05;
    private static final double PLAIN_PARALLEL_SHARE = 0.25;
    private static final double LEAST_SEQUENTIAL_SHARE = 0.5;
    /** A queue is also worked off back to back, but never while its resource is idle. */
    private static final double LEAST_HELD_BACK = 1.0 / 3;
    /** Of the error of having no rule. Much simultaneous work is evidence in itself; all else needs a convincing rule. */
    private static final double PLAUSIBLE = 0.8;

    private static final double CONVINCING = 0.3;
    /** Chance does not give this share of batches the same size, or keep this share to one value of an attribute. */
    private static final double UNIFORM_SIZES = 0.7;

    private static final double UNMIXED = 0.95;
    private static final int MOST_GROUPS = 100;

    private final EventLog log;
    private final ShiftPlan shifts;
    private final Idleness idleness;
    private final List<ObservedBatching> batched = new ArrayList<>();
    private final Map<Integer, FittedDistribution> durations = new TreeMap<>();
    private final BitSet explained = new BitSet();
    private final IdentityHashMap<LoggedInstance, Long> enablements = new IdentityHashMap<>();
    private final IdentityHashMap<LoggedInstance, Long> releases = new IdentityHashMap<>();

    /** Looks at the steps of each of the given activities. */
    public Batching(EventLog log, Collection<List<ReplayedInstance>> activities, ShiftPlan shifts, Idleness idleness) {
        this.log = log;
        this.shifts = shifts;
        this.idleness = idleness;
        for (List<ReplayedInstance> steps : activities) {
            if (!detect(steps, Execution.PARALLEL)) {
                detect(steps, Execution.SEQUENTIAL);
            }
        }
    }

    /** The activities that look batched, whether or not a rule explains it. */
    public static SortedMap<Integer, Execution> suspects(Replay replay, ShiftPlan shifts) {
        Idleness idleness = new Idleness(replay, shifts);
        SortedMap<Integer, Execution> suspects = new TreeMap<>();
        replay.byActivity()
                .forEach((activity, steps) -> Stream.of(Execution.PARALLEL, Execution.SEQUENTIAL)
                        .filter(execution -> looksBatched(
                                ObservedBatch.split(steps, execution, shifts), execution, idleness, shifts))
                        .findFirst()
                        .ifPresent(execution -> suspects.put(activity, execution)));
        return suspects;
    }

    public List<ObservedBatching> batched() {
        return List.copyOf(batched);
    }

    /** By batched activity: the working time of one instance on its own. */
    public Map<Integer, FittedDistribution> durations() {
        return Collections.unmodifiableMap(durations);
    }

    /** Whether the activity's rule and resources account for all the waiting after {@link #enabled}. */
    public boolean explains(int activity) {
        return explained.get(activity);
    }

    /** After any delay that the batches reveal. */
    public long enabled(ReplayedInstance step) {
        return enablements.getOrDefault(step.instance(), step.enabled());
    }

    /** Until when batching explains the step's wait; its enablement if it does not. */
    public long released(ReplayedInstance step) {
        return releases.getOrDefault(step.instance(), step.enabled());
    }

    private static boolean looksBatched(
            List<ObservedBatch> batches, Execution execution, Idleness idleness, ShiftPlan shifts) {
        List<ObservedBatch> real = several(batches);
        if (real.size() < LEAST_BATCHES) {
            return false;
        }
        if (execution == Execution.PARALLEL) {
            // Cases that are merely stamped as they arrive together were not batched.
            return share(batches) >= LEAST_PARALLEL_SHARE
                    && real.stream().anyMatch(batch -> batch.first().end() > batch.oldest());
        }
        return share(batches) >= LEAST_SEQUENTIAL_SHARE
                && (ObservedBatch.shortestWithSetUp(batches, shifts).isPresent()
                        || real.stream()
                                        .filter(batch -> idleness.lastBefore(batch.first())
                                                > batch.oldest() + Idleness.CHANGEOVER)
                                        .count()
                                >= LEAST_HELD_BACK * real.size());
    }

    private boolean detect(List<ReplayedInstance> steps, Execution execution) {
        List<ObservedBatch> batches = ObservedBatch.split(steps, execution, shifts);
        if (!looksBatched(batches, execution, idleness, shifts)) {
            return false;
        }
        BatchDurations times = BatchDurations.of(batches, execution, shifts);
        if (execution == Execution.SEQUENTIAL && times.options().setupTime().isZero() && isQueueAfterDelay(batches)) {
            return false;
        }
        List<String> groupBy = groupBy(several(batches));
        Explanation found = Explanation.of(pools(batches, groupBy), idleness, shifts);
        boolean plain = execution == Execution.PARALLEL && share(batches) >= PLAIN_PARALLEL_SHARE;
        double doubt = found.doubt();
        double tolerated = plain ? PLAUSIBLE : CONVINCING;
        if (doubt > tolerated) {
            int usual = ObservedBatch.usualSize(batches);
            boolean uniform =
                    batches.stream().filter(batch -> batch.size() == usual).count() >= UNIFORM_SIZES * batches.size();
            if (!uniform && !plain) {
                return false;
            }
            // Left unbatched, a machine that plainly runs loads would count as many machines.
            found = found.with(Rule.of(
                    uniform ? ConditionGroup.ALWAYS.withMinSize(usual) : ConditionGroup.ALWAYS.withResourceFree()));
        }
        int activity = steps.get(0).activity();
        Sample sizes = Sample.of(batches, ObservedBatch::size);
        int largest = (int) sizes.quantile(1);
        BatchOptions options = times.options()
                .withMaxSize(
                        found.maxSize() == Explanation.UNLIMITED
                                ? Math.max(BatchOptions.DEFAULT.maxSize(), largest)
                                : largest)
                .with(BatchOption.TEARDOWN_TIME, Duration.ofMillis(found.teardown()))
                .with(BatchOption.GROUP_BY, groupBy);
        batched.add(new ObservedBatching(
                activity,
                found.rule(),
                options,
                share(batches),
                Sample.of(several(batches), ObservedBatch::size).mean(),
                (int) sizes.quantile(0),
                largest,
                times.timeSaved(),
                doubt <= tolerated));
        durations.put(activity, times.single());
        explained.set(activity, doubt <= tolerated);
        ObservedBatch.steps(Explanation.all(found.pools()))
                .forEach(step -> enablements.put(step.instance(), step.enabled()));
        found.replay().releases(found.rule(), releases::put);
        return true;
    }

    /** Cases that leave a batch together and are all delayed alike are also done back to back after a wait. */
    private boolean isQueueAfterDelay(List<ObservedBatch> batches) {
        return HiddenDelays.fixed(List.of(batches))
                .filter(delayed -> !looksBatched(delayed.get(0), Execution.SEQUENTIAL, idleness, shifts))
                .isPresent();
    }

    /** The attribute with the most values that batches do not mix, although chance would; empty if there is none. */
    private List<String> groupBy(List<ObservedBatch> batches) {
        List<ObservedBatch> sample = ObservedBatch.sample(batches);
        List<ReplayedInstance> steps = ObservedBatch.steps(sample);
        List<String> best = List.of();
        int most = 1;
        for (String name : steps.stream()
                .flatMap(step -> attributes(step).keySet().stream())
                .distinct()
                .sorted()
                .toList()) {
            List<String> names = List.of(name);
            Map<List<Value>, Long> counts =
                    steps.stream().collect(Collectors.groupingBy(step -> values(step, names), Collectors.counting()));
            long unmixed = sample.stream()
                    .filter(batch -> batch.members().stream()
                                    .map(step -> values(step, names))
                                    .distinct()
                                    .count()
                            == 1)
                    .count();
            double commonest = (double) Collections.max(counts.values()) / steps.size();
            double byChance = Sample.of(sample, batch -> StrictMath.pow(commonest, batch.size() - 1))
                    .mean();
            if (counts.size() > most
                    && counts.size() <= MOST_GROUPS
                    && unmixed >= UNMIXED * sample.size()
                    && byChance <= UNIFORM_SIZES) {
                best = names;
                most = counts.size();
            }
        }
        return best;
    }

    private List<List<ObservedBatch>> pools(List<ObservedBatch> batches, List<String> groupBy) {
        return List.copyOf(batches.stream()
                .collect(Collectors.groupingBy(
                        batch -> values(batch.members().get(0), groupBy), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private List<Value> values(ReplayedInstance step, List<String> names) {
        return names.stream()
                .map(name -> attributes(step).getOrDefault(name, CaseAttributes.NOT_GIVEN))
                .toList();
    }

    private Map<String, Value> attributes(ReplayedInstance step) {
        return log.traces().get(step.instance().caseId()).attributes();
    }

    private static List<ObservedBatch> several(List<ObservedBatch> batches) {
        return batches.stream().filter(batch -> batch.size() > 1).toList();
    }

    /** Of the instances, in batches of two or more. */
    private static double share(List<ObservedBatch> batches) {
        return Sample.of(several(batches), ObservedBatch::size).sum()
                / Sample.of(batches, ObservedBatch::size).sum();
    }
}
