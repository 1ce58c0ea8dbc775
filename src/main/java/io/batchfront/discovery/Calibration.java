package io.batchfront.discovery;

import io.batchfront.discovery.fit.Overloads;
import io.batchfront.discovery.fit.SimulatedLogs;
import io.batchfront.discovery.flow.Link;
import io.batchfront.discovery.flow.ReplayedInstance;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.Sample;
import io.batchfront.simulation.Allocation;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;

/**
 * A model beside its simulation, and the steps that bring the two nearer to the log. Simulated resources make cases wait
 * too, and not exactly as the real ones did; the timers take what is left of the log's gaps.
 *
 * @param error the distance between simulated and real spans, as a share of the mean real span
 */
record Calibration(UntunedModel draft, Scenario scenario, List<EventLog> simulated, double error, double meanSpan) {
    /** Chance alone leaves about this much, so tuning would only fit the log's noise. */
    private static final double GOOD_ENOUGH = 0.05;
    /** A smaller gain, as a share of the mean span, may be noise. */
    private static final double LEAST_GAIN = 0.01;

    private static final int ROUNDS = 2;
    /** A link's own simulated waits outweigh those of its whole activity from this many on. */
    private static final int PRIOR_WEIGHT = 10;

    private static final double STRETCH = 1.1;
    private static final int MOST_STRETCHES = 4;
    private static final double FAR_TOO_SHORT = 0.7;
    private static final int MOST_REINFORCEMENTS = 6;

    static Calibration of(UntunedModel draft, Allocation allocation) {
        EventLog log = draft.reading().log();
        Scenario scenario = draft.scenario(SimulatedLogs.like(log).withAllocation(allocation));
        List<EventLog> simulated = SimulatedLogs.of(scenario, draft.baseline());
        Sample real = log.spans();
        Sample spans = EventLog.together(simulated).spans();
        return new Calibration(
                draft, scenario, simulated, real.distanceTo(spans) / Math.max(1, real.mean()), spans.mean());
    }

    boolean isGoodEnough() {
        return error <= GOOD_ENOUGH;
    }

    Calibration orBetter(Calibration other) {
        return other.error < error - LEAST_GAIN ? other : this;
    }

    Allocation allocation() {
        return scenario.settings().allocation();
    }

    EventLog allRuns() {
        return EventLog.together(simulated);
    }

    /** Real people may have been busier than a log shows. Where simulated queues fall far short, timers stand in for them. */
    Calibration tuned() {
        Calibration usual = withTunedTimers();
        return usual.meanSpan >= FAR_TOO_SHORT * draft.reading().log().spans().mean()
                ? usual
                : usual.orBetter(of(draft.withTimersEverywhere(), allocation()).withTunedTimers());
    }

    /** With enough capacity wherever a queue grows in the simulation and not in the log. */
    Calibration withoutOverload() {
        Overloads overloads = new Overloads(draft.reading().replay());
        Calibration current = this;
        for (int round = 0; round < MOST_REINFORCEMENTS; round++) {
            UntunedModel mended = current.draft;
            List<Integer> overloaded = overloads.in(current.longRun());
            if (overloaded.isEmpty()) {
                break;
            }
            for (int activity : overloaded) {
                mended = mended.reinforced(activity);
            }
            current = of(mended, allocation());
        }
        return current;
    }

    /** A short log hides an overload that a search's longer runs would meet. */
    private EventLog longRun() {
        int cases = SimulationSettings.DEFAULT.cases();
        return scenario.settings().cases() >= cases
                ? simulated.get(0)
                : SimulatedLogs.of(scenario.withSettings(scenario.settings().withSize(cases, 1)), draft.baseline())
                        .get(0);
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
        double factor = best.meanSpan > draft.reading().log().spans().mean() ? 1 / STRETCH : STRETCH;
        for (int stretch = 0; stretch < MOST_STRETCHES && !best.isGoodEnough(); stretch++) {
            Calibration next = best.with((link, timer) -> timer.stretched(factor));
            if (next.error >= best.error - LEAST_GAIN) {
                break;
            }
            best = next;
        }
        return best;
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
