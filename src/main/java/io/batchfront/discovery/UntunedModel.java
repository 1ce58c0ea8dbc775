package io.batchfront.discovery;

import io.batchfront.discovery.batching.Batching;
import io.batchfront.discovery.flow.DiscoveredFlow;
import io.batchfront.discovery.flow.Link;
import io.batchfront.discovery.flow.Replay;
import io.batchfront.discovery.flow.Routing;
import io.batchfront.discovery.flow.Structure;
import io.batchfront.discovery.log.CaseAttributes;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.staff.DiscoveredResources;
import io.batchfront.discovery.staff.Idleness;
import io.batchfront.discovery.staff.ShiftPlan;
import io.batchfront.model.Arrivals;
import io.batchfront.model.Distribution;
import io.batchfront.model.SimulationModel;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** All of a model but the tuning of its timers, for one structure and one choice of calendars. */
final class UntunedModel {
    private static final int LOOP_HEADROOM = 20;

    private final Reading reading;
    private final ShiftPlan shifts;
    private final Batching batching;
    private final DiscoveredResources workforce;
    private final SortedMap<Link, Timer> timers;

    /**
     * A log, seen through a structure.
     *
     * @param log with a start for every instance
     */
    record Reading(
            EventLog log,
            Structure structure,
            Replay replay,
            Routing routing,
            Arrivals arrivals,
            boolean findBatching) {}

    UntunedModel(Reading reading, ShiftPlan shifts) {
        this.reading = reading;
        this.shifts = shifts;
        Replay replay = reading.replay();
        Idleness idleness = new Idleness(replay, shifts);
        batching = new Batching(reading.findBatching() ? replay.byActivity().values() : List.of(), shifts, idleness);
        workforce = DiscoveredResources.of(reading.log(), replay, shifts, batching.durations());
        timers = Timer.find(reading.log(), reading.structure(), replay, idleness, batching);
        timers.keySet().retainAll(reading.routing().probabilities().keySet());
    }

    Reading reading() {
        return reading;
    }

    /** As the log suggests them. */
    SortedMap<Link, Timer> timers() {
        return new TreeMap<>(timers);
    }

    /** The same, and one on every other link on which cases wait. */
    SortedMap<Link, Timer> timersEverywhere() {
        SortedMap<Link, Timer> all = Timer.forWholeGaps(reading.log(), reading.replay());
        all.keySet().retainAll(reading.routing().probabilities().keySet());
        all.putAll(timers);
        return all;
    }

    DiscoveredModel with(SortedMap<Link, Timer> tuned) {
        Map<Link, Distribution> delays = new TreeMap<>();
        tuned.forEach((link, timer) -> {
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
        SimulationModel model = new SimulationModel(
                flow.graph(),
                reading.arrivals(),
                workforce.resources(),
                workforce.assignments(),
                flow.branches(),
                flow.delays(),
                CaseAttributes.of(log),
                List.of(),
                Math.max(SimulationModel.DEFAULT_GATEWAY_EXECUTION_LIMIT, LOOP_HEADROOM * longestCase));
        int pooled = (int) IntStream.range(0, log.resources().size())
                .filter(resource -> !shifts.isNamed(resource))
                .count();
        return new DiscoveredModel(
                model,
                log,
                batching.batched(),
                reading.structure().parallelBlocks(),
                reading.routing().leftOut(),
                pooled);
    }
}
