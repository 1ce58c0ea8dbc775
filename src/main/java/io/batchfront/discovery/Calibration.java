package io.batchfront.discovery;

import io.batchfront.discovery.fit.Backlogs;
import io.batchfront.discovery.fit.SimulatedLogs;
import io.batchfront.discovery.flow.Link;
import io.batchfront.discovery.flow.ReplayedInstance;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.Sample;
import io.batchfront.simulation.Allocation;
import io.batchfront.simulation.Overload;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;

/**
 * A model beside its simulation, and the steps that bring the two nearer to the log. Simulated resources make cases wait
 * too, and not exactly as the real ones did; the timers take what is left of the log's gaps.
 *
 * @param error the distance between simulated and real spans, as a share of the mean real span
 */
record Calibration(UntunedModel draft, Simulator simulator, List<EventLog> simulated, double error, double meanSpan) {
    /** Chance alone leaves about this much, so tuning would only fit the log's noise. */
    private static final double GOOD_ENOUGH = 0.05;
    /** A smaller gain, as a share of the mean span, may be noise. */
    private static final double LEAST_GAIN = 0.01;

    private static final int ROUNDS = 2;
    /** A link's own simulated waits outweigh those of its whole activity from this many on. */
    private static final int PRIOR_WEIGHT = 10;

    private static final double MOST_STRETCH = 1.4;
    private static final int STRETCHES = 2;
    private static final double FAR_TOO_SHORT = 0.7;
    private static final int MOST_REINFORCEMENTS = 12;

    static Calibration of(UntunedModel draft, Allocation allocation) {
        EventLog log = draft.reading().log();
        Simulator simulator =
                Simulator.compile(draft.scenario(SimulatedLogs.like(log).withAllocation(allocation)));
        List<EventLog> simulated = SimulatedLogs.of(simulator, draft.baseline());
        Sample real = log.spans();
        Sample spans = EventLog.together(simulated).spans();
        return new Calibration(
                draft, simulator, simulated, real.distanceTo(spans) / Math.max(1, real.mean()), spans.mean());
    }

    boolean isGoodEnough() {
        return error <= GOOD_ENOUGH;
    }

    Calibration orBetter(Calibration other) {
        return other.error < error - LEAST_GAIN ? other : this;
    }

    Scenario scenario() {
        return simulator.scenario();
    }

    Allocation allocation() {
        return scenario().settings().allocation();
    }

    EventLog allRuns() {
        return EventLog.together(simulated);
    }

    /** Real people may have been busier than a log shows. Where simulated queues fall far short, timers stand in for them. */
    Calibration tuned() {
        Calibration usual = withTunedTimers();
        return usual.meanSpan >= FAR_TOO_SHORT * realMean()
                ? usual
                : usual.orBetter(of(draft.withTimersEverywhere(), allocation()).withTunedTimers());
    }

    /** With enough capacity wherever a queue grows in the simulation and not in the log. */
    Calibration withoutOverload() {
        Calibration current = this;
        for (int round = 0; round < MOST_REINFORCEMENTS; round++) {
            Optional<Integer> overloaded = current.simulator
                    .evaluate(new Trial(draft.baseline(), 0, 1, Trial.Detail.KPIS, true))
                    .overload()
                    .map(Overload::activity)
                    .filter(activity -> !Backlogs.grows(
                            draft.reading().replay().byActivity().getOrDefault(activity, List.of())));
            if (overloaded.isEmpty()) {
                break;
            }
            current = of(current.draft.reinforced(overloaded.get()), allocation());
        }
        return current;
    }

    private Calibration withTunedTimers() {
        if (isGoodEnough() || draft.timers().values().stream().noneMatch(Timer::isTunable)) {
            return this;
        }
        Calibration best = this;
        for (int round = 0; round < ROUNDS; round++) {
            best = best.with(best.leavingRoom());
        }
        best = orBetter(best);
        // Rare paths and overlapping work are lost to every link; one factor on all timers makes up for them.
        for (int stretch = 0; stretch < STRETCHES && best.bias() > 2 * LEAST_GAIN && !best.isGoodEnough(); stretch++) {
            double factor = Math.max(1 / MOST_STRETCH, Math.min(MOST_STRETCH, realMean() / best.meanSpan));
            Calibration next = best.with((link, timer) -> timer.stretched(factor));
            // A search predicts the mean, so that counts beside the whole distribution.
            if (next.error + next.bias() >= best.error + best.bias() - LEAST_GAIN) {
                break;
            }
            best = next;
        }
        return best;
    }

    private double realMean() {
        return draft.reading().log().spans().mean();
    }

    private double bias() {
        return Math.abs(meanSpan / Math.max(1, realMean()) - 1);
    }

    private Calibration with(BiFunction<Link, Timer, Timer> change) {
        SortedMap<Link, Timer> timers = new TreeMap<>(draft.timers());
        timers.replaceAll(change);
        return timers.equals(draft.timers()) ? this : of(draft.with(timers), allocation());
    }

    private BiFunction<Link, Timer, Timer> leavingRoom() {
        Map<Link, DoubleSummaryStatistics> byLink = new HashMap<>();
        Map<Integer, DoubleSummaryStatistics> byActivity = new HashMap<>();
        for (ReplayedInstance step :
                draft.reading().structure().replay(allRuns()).steps()) {
            double wait = (step.start() - step.enabled()) / 1000.0;
            byLink.computeIfAbsent(step.link(), link -> new DoubleSummaryStatistics())
                    .accept(wait);
            byActivity
                    .computeIfAbsent(step.activity(), activity -> new DoubleSummaryStatistics())
                    .accept(wait);
        }
        DoubleSummaryStatistics none = new DoubleSummaryStatistics();
        return (link, timer) -> {
            DoubleSummaryStatistics own = byLink.getOrDefault(link, none);
            return timer.leavingRoomFor((own.getSum()
                            + PRIOR_WEIGHT
                                    * byActivity.getOrDefault(link.to(), none).getAverage())
                    / (own.getCount() + PRIOR_WEIGHT));
        };
    }
}
