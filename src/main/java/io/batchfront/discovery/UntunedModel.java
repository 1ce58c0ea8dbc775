package io.batchfront.discovery;

import io.batchfront.discovery.batching.Batching;
import io.batchfront.discovery.batching.ObservedBatching;
import io.batchfront.discovery.flow.DiscoveredFlow;
import io.batchfront.discovery.flow.Link;
import io.batchfront.discovery.flow.Replay;
import io.batchfront.discovery.flow.ReplayedInstance;
import io.batchfront.discovery.log.CaseAttributes;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.Sample;
import io.batchfront.discovery.staff.DiscoveredResources;
import io.batchfront.discovery.staff.Idleness;
import io.batchfront.discovery.staff.ShiftPlan;
import io.batchfront.discovery.staff.UnseenHours;
import io.batchfront.model.Distribution;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.attribute.Attributes;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Execution;
import io.batchfront.policy.Policy;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;

/** All of a model but its allocation and the tuning of its timers, for one structure and one choice of calendars. */
record UntunedModel(
        LogReplay reading,
        ShiftPlan shifts,
        List<ObservedBatching> batched,
        DiscoveredResources workforce,
        SortedMap<Link, Timer> timers,
        Attributes attributes) {
    private static final int LOOP_HEADROOM = 20;
    /** The shortest waits on a path are a delay rather than a wait for the resource. */
    private static final double SHORTEST_WAITS = 0.1;

    /** Hours and rules depend on each other: a rule is found in generous hours, and then shows which of them were closed. */
    static UntunedModel of(LogReplay reading, ShiftPlan seen, boolean findBatching) {
        Replay replay = reading.replay();
        Map<Integer, Execution> suspects = findBatching ? Batching.suspects(replay, seen) : Map.of();
        SortedMap<Integer, List<ReplayedInstance>> candidates = replay.byActivity();
        candidates.keySet().retainAll(suspects.keySet());
        ToLongFunction<ReplayedInstance> due = afterShortestWait(replay);
        ShiftPlan shifts = UnseenHours.widen(
                seen,
                replay,
                suspects,
                step -> suspects.containsKey(step.activity()) ? step.start() : due.applyAsLong(step));
        Idleness idleness = new Idleness(replay, shifts);
        Batching first = new Batching(reading.log(), candidates.values(), shifts, idleness);
        Batching batching = first;
        if (!suspects.isEmpty()) {
            candidates.keySet().retainAll(first.durations().keySet());
            Map<Integer, Execution> found = new HashMap<>(suspects);
            found.keySet().retainAll(candidates.keySet());
            shifts = UnseenHours.widen(
                    seen,
                    replay,
                    found,
                    step -> found.containsKey(step.activity()) ? first.released(step) : due.applyAsLong(step));
            idleness = new Idleness(replay, shifts);
            batching = new Batching(reading.log(), candidates.values(), shifts, idleness);
        }
        SortedMap<Link, Timer> timers = Timer.find(reading.log(), reading.structure(), replay, idleness, batching);
        timers.keySet().retainAll(reading.routing().probabilities().keySet());
        return new UntunedModel(
                reading,
                shifts,
                batching.batched(),
                DiscoveredResources.of(reading.log(), replay, shifts, batching.durations()),
                timers,
                CaseAttributes.of(reading.log()));
    }

    private static ToLongFunction<ReplayedInstance> afterShortestWait(Replay replay) {
        Map<Link, Long> shortest = new HashMap<>();
        replay.byLink()
                .forEach((link, steps) -> shortest.put(link, (long)
                        Sample.of(steps, step -> step.start() - step.enabled()).quantile(SHORTEST_WAITS)));
        return step -> step.enabled() + shortest.getOrDefault(step.link(), 0L);
    }

    UntunedModel with(SortedMap<Link, Timer> other) {
        return new UntunedModel(reading, shifts, batched, workforce, other, attributes);
    }

    /** With more capacity for an activity: larger batches where the log's were often full, and else more hours or hands. */
    UntunedModel reinforced(int activity) {
        if (batched.stream()
                .anyMatch(observed ->
                        observed.activity() == activity && observed.options().maxSize() == observed.largest())) {
            return new UntunedModel(
                    reading,
                    shifts,
                    batched.stream()
                            .map(observed -> observed.activity() == activity ? observed.roomier() : observed)
                            .toList(),
                    workforce,
                    timers,
                    attributes);
        }
        return new UntunedModel(
                reading,
                shifts,
                batched,
                workforce.reinforced(
                        activity,
                        reading.log().activities().get(activity),
                        shifts.anyWork().calendar()),
                timers,
                attributes);
    }

    /** With a timer on every other link on which cases wait, unless that is for a batch. */
    UntunedModel withTimersEverywhere() {
        SortedMap<Link, Timer> all = Timer.forWholeGaps(reading.log(), reading.replay());
        all.keySet().retainAll(reading.routing().probabilities().keySet());
        all.keySet().removeIf(link -> batched.stream().anyMatch(observed -> observed.activity() == link.to()));
        all.putAll(timers);
        return with(all);
    }

    Policy baseline() {
        Policy policy = Policy.none(reading.log().activities().size());
        for (ObservedBatching observed : batched) {
            policy = policy.with(observed.activity(), observed.rule());
        }
        return policy;
    }

    Scenario scenario(SimulationSettings settings) {
        List<BatchOptions> options =
                new ArrayList<>(Collections.nCopies(reading.log().activities().size(), BatchOptions.DEFAULT));
        batched.forEach(observed -> options.set(observed.activity(), observed.options()));
        return new Scenario(model(), options, settings);
    }

    private SimulationModel model() {
        Map<Link, Distribution> delays = new TreeMap<>();
        timers.forEach((link, timer) -> {
            if (timer.mean() > 0) {
                delays.put(link, timer.delay());
            }
        });
        EventLog log = reading.log();
        DiscoveredFlow flow = new DiscoveredFlow(log.activities(), reading.structure(), reading.routing(), delays);
        int longestCase = log.traces().stream()
                .mapToInt(trace -> trace.instances().size())
                .max()
                .orElseThrow();
        return new SimulationModel(
                flow.graph(),
                reading.arrivals().arrivals(),
                workforce.resources(),
                workforce.assignments(),
                flow.branches(),
                flow.delays(),
                attributes,
                List.of(),
                Math.max(SimulationModel.DEFAULT_GATEWAY_EXECUTION_LIMIT, LOOP_HEADROOM * longestCase));
    }
}
