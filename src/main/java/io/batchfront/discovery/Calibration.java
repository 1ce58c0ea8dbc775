package io.batchfront.discovery;

import io.batchfront.discovery.flow.Link;
import io.batchfront.discovery.flow.Replay;
import io.batchfront.discovery.flow.Step;
import io.batchfront.discovery.flow.Structure;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.Sample;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Tunes timers by simulation. Simulated resources make cases wait too, and not exactly as the real ones did; the timers
 * take what is left of the log's gaps.
 */
final class Calibration {
    private static final int ROUNDS = 2;

    /** A link's own simulated waits outweigh those of its whole activity from this many on. */
    private static final int PRIOR_WEIGHT = 10;

    private static final double STRETCH = 1.1;
    private static final int MOST_STRETCHES = 4;

    /** A smaller gain, as a share of the mean span, may be luck. */
    private static final double LEAST_GAIN = 0.01;

    /** @param error the distance between simulated and real spans, as a share of the mean real span */
    record Result(DiscoveredModel model, double error) {
        boolean beats(Result other) {
            return error < other.error - LEAST_GAIN;
        }
    }

    private final Structure structure;
    private final SimulationSettings settings;
    private final Sample spans;

    Calibration(EventLog log, Structure structure) {
        this.structure = structure;
        settings = SimulatedLogs.like(log);
        spans = log.spans();
    }

    Result tune(SortedMap<Link, Timer> estimates, Function<SortedMap<Link, Timer>, DiscoveredModel> assemble) {
        SortedMap<Link, Timer> timers = new TreeMap<>(estimates);
        for (int round = 0; round < ROUNDS && !timers.isEmpty(); round++) {
            leaveRoom(timers, simulate(assemble.apply(timers)));
        }
        Result best = judge(assemble.apply(timers));
        // Rare paths and overlapping work are lost to every link; one factor on all timers makes up for them.
        for (double step : timers.isEmpty() ? List.<Double>of() : List.of(1 / STRETCH, STRETCH)) {
            int stretches = 0;
            for (; stretches < MOST_STRETCHES; stretches++) {
                timers.replaceAll((link, timer) -> timer.withMean(timer.delay().mean() * step));
                Result next = judge(assemble.apply(timers));
                if (!next.beats(best)) {
                    timers.replaceAll(
                            (link, timer) -> timer.withMean(timer.delay().mean() / step));
                    break;
                }
                best = next;
            }
            if (stretches > 0) {
                break;
            }
        }
        return best;
    }

    private void leaveRoom(SortedMap<Link, Timer> timers, List<EventLog> simulated) {
        Replay replay = structure.replay(EventLog.together(simulated));
        ToDoubleFunction<Step> wait = step -> (step.start() - step.enabled()) / 1000.0;
        Map<Integer, Double> atActivity = new HashMap<>();
        replay.byActivity()
                .forEach((activity, steps) ->
                        atActivity.put(activity, Sample.of(steps, wait).mean()));
        SortedMap<Link, List<Step>> byLink = replay.byLink();
        timers.replaceAll((link, timer) -> {
            Sample own = Sample.of(byLink.getOrDefault(link, List.of()), wait);
            return timer.leavingRoomFor(
                    (own.sum() + PRIOR_WEIGHT * atActivity.getOrDefault(link.to(), 0.0)) / (own.size() + PRIOR_WEIGHT));
        });
    }

    private Result judge(DiscoveredModel model) {
        return new Result(
                model, spans.distanceTo(EventLog.together(simulate(model)).spans()) / Math.max(1, spans.mean()));
    }

    private List<EventLog> simulate(DiscoveredModel model) {
        return SimulatedLogs.of(new Scenario(model.model(), model.batching(), settings), model.baseline());
    }
}
