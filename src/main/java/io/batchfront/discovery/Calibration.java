package io.batchfront.discovery;

import io.batchfront.discovery.fit.SimulatedLogs;
import io.batchfront.discovery.flow.Link;
import io.batchfront.discovery.flow.Replay;
import io.batchfront.discovery.flow.ReplayedInstance;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.Sample;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;

/**
 * Tunes a draft's timers by simulation. Simulated resources make cases wait too, and not exactly as the real ones did;
 * the timers take what is left of the log's gaps.
 */
final class Calibration {
    private static final int ROUNDS = 2;

    /** A link's own simulated waits outweigh those of its whole activity from this many on. */
    private static final int PRIOR_WEIGHT = 10;

    private static final double STRETCH = 1.1;
    private static final int MOST_STRETCHES = 4;
    private static final double FAR_TOO_SHORT = 0.7;

    /** A smaller gain, as a share of the mean span, may be noise. */
    private static final double LEAST_GAIN = 0.01;

    /** @param error the distance between simulated and real spans, as a share of the mean real span */
    record TunedModel(DiscoveredModel model, double error, double meanSpan) {
        boolean beats(TunedModel other) {
            return error < other.error - LEAST_GAIN;
        }
    }

    private final UntunedModel draft;

    private final SimulationSettings settings;
    private final Sample spans;

    Calibration(UntunedModel draft) {
        this.draft = draft;

        settings = SimulatedLogs.like(draft.reading().log());
        spans = draft.reading().log().spans();
    }

    EventLog untuned() {
        return simulate(draft.with(draft.timers()));
    }

    /** Real people may have been busier than a log shows. Where simulated queues fall far short, timers stand in for them. */
    TunedModel tune() {
        TunedModel usual = tune(draft.timers());
        if (usual.meanSpan() >= FAR_TOO_SHORT * spans.mean()) {
            return usual;
        }
        TunedModel padded = tune(draft.timersEverywhere());
        return padded.beats(usual) ? padded : usual;
    }

    private TunedModel tune(SortedMap<Link, Timer> timers) {
        for (int round = 0; round < ROUNDS && !timers.isEmpty(); round++) {
            leaveRoom(timers, draft.reading().structure().replay(simulate(draft.with(timers))));
        }
        // Rare paths and overlapping work are lost to every link; one factor on all timers makes up for them.
        TunedModel best = judge(timers);
        double factor = best.meanSpan() > spans.mean() ? 1 / STRETCH : STRETCH;
        for (int stretch = 0; stretch < MOST_STRETCHES && !timers.isEmpty(); stretch++) {
            timers.replaceAll((link, timer) -> timer.withMean(timer.mean() * factor));
            TunedModel next = judge(timers);
            if (!next.beats(best)) {
                break;
            }
            best = next;
        }
        return best;
    }

    private void leaveRoom(SortedMap<Link, Timer> timers, Replay simulated) {
        ToDoubleFunction<ReplayedInstance> wait = step -> (step.start() - step.enabled()) / 1000.0;
        Map<Integer, Double> atActivity = new HashMap<>();
        simulated
                .byActivity()
                .forEach((activity, steps) ->
                        atActivity.put(activity, Sample.of(steps, wait).mean()));
        Map<Link, List<ReplayedInstance>> byLink = simulated.byLink();
        timers.replaceAll((link, timer) -> {
            Sample own = Sample.of(byLink.getOrDefault(link, List.of()), wait);
            return timer.leavingRoomFor(
                    (own.sum() + PRIOR_WEIGHT * atActivity.getOrDefault(link.to(), 0.0)) / (own.size() + PRIOR_WEIGHT));
        });
    }

    private TunedModel judge(SortedMap<Link, Timer> timers) {
        DiscoveredModel model = draft.with(timers);
        Sample simulated = simulate(model).spans();
        return new TunedModel(model, spans.distanceTo(simulated) / Math.max(1, spans.mean()), simulated.mean());
    }

    private EventLog simulate(DiscoveredModel model) {
        return EventLog.together(
                SimulatedLogs.of(new Scenario(model.model(), model.batching(), settings), model.baseline()));
    }
}
