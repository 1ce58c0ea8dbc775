package io.batchfront.discovery;

import io.batchfront.discovery.batching.Batching;
import io.batchfront.discovery.distribution.FittedDistribution;
import io.batchfront.discovery.distribution.Interval;
import io.batchfront.discovery.flow.Link;
import io.batchfront.discovery.flow.Replay;
import io.batchfront.discovery.flow.ReplayedInstance;
import io.batchfront.discovery.flow.Structure;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.Sample;
import io.batchfront.discovery.staff.Idleness;
import io.batchfront.model.Distribution;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The part of the wait on one link that neither resources nor batching explain.
 *
 * @param shape of the delay, whatever its mean
 * @param mean in seconds, as are the others
 * @param gap the log's mean time from the end of the previous work to the start of the next
 * @param longest the mean delay if it had always lasted until the start
 * @param tolerance by how much a simulated gap may differ from the log's by chance; infinite if the log settles the delay
 */
record Timer(FittedDistribution shape, double mean, double gap, double longest, double tolerance) {
    /** Of the link's own gap, and of all the time that cases spend in the process. */
    private static final double LEAST_SHARE_OF_GAP = 0.1;

    private static final double LEAST_SHARE_OF_SPANS = 0.001;
    /** Fewer unexplained waits than this are slips of a calendar or of an estimated start. */
    private static final double LEAST_SHARE_DELAYED = 0.05;

    private static final double CLOSE_ENOUGH = 0.03;

    /** A delay that ends while the resource is busy or off duty is only known to lie between two bounds. */
    private record DelayRange(Interval seconds, double gap) {}

    /** The timers of those links that need one. */
    static SortedMap<Link, Timer> find(
            EventLog log, Structure structure, Replay replay, Idleness idleness, Batching batching) {
        double spans = log.spans().sum();
        SortedMap<Link, Timer> timers = new TreeMap<>();
        replay.byLink().forEach((link, steps) -> {
            List<DelayRange> delays =
                    steps.stream().map(step -> bounds(step, idleness, batching)).toList();
            Sample gaps = Sample.of(delays, DelayRange::gap);
            Sample least = Sample.of(delays, delay -> delay.seconds().least());
            boolean settled = batching.explains(link.to());
            // However short, a delay at the head of a branch decides the order in which branches start.
            boolean matters = least.sum() >= LEAST_SHARE_OF_SPANS * spans || structure.opensBranch(link);
            if (matters
                    && least.mean() >= 1
                    && least.quantile(1 - LEAST_SHARE_DELAYED) > 0
                    && (settled || least.sum() >= LEAST_SHARE_OF_GAP * gaps.sum())) {
                timers.put(link, of(delays, gaps.mean(), settled));
            }
        });
        return timers;
    }

    /** For every link on which cases lose time, a timer that takes all of it. */
    static SortedMap<Link, Timer> forWholeGaps(EventLog log, Replay replay) {
        double spans = log.spans().sum();
        SortedMap<Link, Timer> timers = new TreeMap<>();
        replay.byLink().forEach((link, steps) -> {
            Sample gaps = Sample.of(steps, step -> (step.start() - step.ready()) / 1000.0);
            if (gaps.sum() > LEAST_SHARE_OF_SPANS * spans) {
                timers.put(
                        link,
                        new Timer(
                                FittedDistribution.of(gaps),
                                gaps.mean(),
                                gaps.mean(),
                                gaps.mean(),
                                CLOSE_ENOUGH * gaps.mean()));
            }
        });
        return timers;
    }

    private static DelayRange bounds(ReplayedInstance step, Idleness idleness, Batching batching) {
        long logged = batching.enabled(step) - step.ready();
        long released = batching.released(step);
        long idleUntil = batching.explains(step.activity())
                ? released
                : Math.max(released, idleness.lastBefore(step.instance()));
        long least = logged + idleUntil - released;
        long most = batching.explains(step.activity()) || (logged > 0 && idleUntil == released)
                ? least
                : least + step.start() - idleUntil;
        return new DelayRange(
                new Interval(least / 1000.0, Math.max(least, most) / 1000.0), (step.start() - step.ready()) / 1000.0);
    }

    private static Timer of(List<DelayRange> delays, double gap, boolean settled) {
        double[] likely =
                Interval.impute(delays.stream().map(DelayRange::seconds).toList());
        Sample waits = Sample.of(IntStream.range(0, likely.length)
                .mapToDouble(at -> delays.get(at).gap() - likely[at]));
        FittedDistribution fit = FittedDistribution.of(Sample.of(Arrays.stream(likely)));
        return new Timer(
                fit,
                fit.mean(),
                gap,
                Sample.of(delays, delay -> delay.seconds().most()).mean(),
                settled ? Double.POSITIVE_INFINITY : 2 * waits.standardError() + CLOSE_ENOUGH * gap);
    }

    boolean isTunable() {
        return Double.isFinite(tolerance);
    }

    /** The timer that, with this mean wait for a resource after it, gives the log's gap. */
    Timer leavingRoomFor(double wait) {
        boolean close = Math.abs(mean + wait - gap) <= tolerance;
        return close ? this : withMean(Math.max(0, Math.min(longest, gap - wait)));
    }

    Timer stretched(double factor) {
        return isTunable() ? withMean(mean * factor) : this;
    }

    private Timer withMean(double value) {
        return new Timer(shape, value, gap, longest, tolerance);
    }

    Distribution delay() {
        return shape.withMean(mean).distribution();
    }
}
