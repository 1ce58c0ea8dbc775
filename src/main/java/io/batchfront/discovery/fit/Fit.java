package io.batchfront.discovery.fit;

import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.discovery.log.Sample;
import io.batchfront.discovery.log.Trace;
import io.batchfront.model.LogFit;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A log beside simulations of a model. Distances are means over the simulations.
 *
 * @param pairDistance half the sum of absolute differences between the shares of consecutive activity pairs, from 0 to 1
 * @param spanDistance the earth mover's distance between case spans, in seconds
 */
public record Fit(
        List<ActivityCount> activities,
        Map<String, LogFit.Figure> stepTimes,
        Sample logSpans,
        Sample modelSpans,
        double pairDistance,
        double spanDistance) {

    private static final List<Integer> PERCENTILES =
            IntStream.rangeClosed(1, 19).mapToObj(step -> 5 * step).toList();

    /** Instances per case. */
    public record ActivityCount(String name, double inLog, double inModel) {}

    /** Activities are matched by name. */
    public static Fit of(EventLog log, List<EventLog> simulated) {
        PairShares pairs = new PairShares(log);
        // Estimated starts are not the log's own figures.
        Function<EventLog, Sample> spansOf = log.hasEndsOnly() ? EventLog::spansBetweenEnds : EventLog::spans;
        Sample spans = spansOf.apply(log);
        Map<String, Double> inLog = perCase(List.of(log));
        Map<String, Double> inModel = perCase(simulated);
        return new Fit(
                log.activities().stream()
                        .map(name ->
                                new ActivityCount(name, inLog.getOrDefault(name, 0.0), inModel.getOrDefault(name, 0.0)))
                        .toList(),
                stepTimes(log, simulated),
                spans,
                spansOf.apply(EventLog.together(simulated)),
                Sample.of(simulated, one -> pairs.distanceTo(new PairShares(one)))
                        .mean(),
                Sample.of(simulated, one -> spans.distanceTo(spansOf.apply(one)))
                        .mean());
    }

    /** @param cause is asked only if the means are far apart */
    public LogFit summary(Supplier<String> cause) {
        Map<String, LogFit.Figure> counts = new LinkedHashMap<>();
        activities.forEach(count -> counts.put(count.name(), new LogFit.Figure(count.inLog(), count.inModel())));
        Map<String, LogFit.Figure> spans = new LinkedHashMap<>();
        PERCENTILES.forEach(percent -> spans.put(
                "p" + percent,
                new LogFit.Figure(logSpans.quantile(percent / 100.0), modelSpans.quantile(percent / 100.0))));
        LogFit.Figure mean = new LogFit.Figure(logSpans.mean(), modelSpans.mean());
        spans.put(LogFit.MEAN, mean);
        return new LogFit(
                Collections.unmodifiableMap(counts),
                stepTimes,
                Collections.unmodifiableMap(spans),
                pairDistance,
                spanDistance,
                mean.farApart() ? cause.get() : null);
    }

    private static Map<String, Double> perCase(List<EventLog> logs) {
        double cases = logs.stream().mapToInt(log -> log.traces().size()).sum();
        Map<String, Double> counts = new HashMap<>();
        logs.forEach(log -> log.instances()
                .forEach(instance -> counts.merge(log.activities().get(instance.activity()), 1.0, Double::sum)));
        counts.replaceAll((name, count) -> count / cases);
        return counts;
    }

    private static Map<String, LogFit.Figure> stepTimes(EventLog log, List<EventLog> simulated) {
        Map<String, Double> inLog = secondsPerCase(List.of(log));
        Map<String, Double> inModel = secondsPerCase(simulated);
        Map<String, LogFit.Figure> figures = new LinkedHashMap<>();
        log.activities()
                .forEach(name -> figures.put(
                        name, new LogFit.Figure(inLog.getOrDefault(name, 0.0), inModel.getOrDefault(name, 0.0))));
        return Collections.unmodifiableMap(figures);
    }

    /** Divides each case's span at its ends, which are what every log has. */
    private static Map<String, Double> secondsPerCase(List<EventLog> logs) {
        double cases = logs.stream().mapToInt(log -> log.traces().size()).sum();
        Map<String, Double> seconds = new HashMap<>();
        for (EventLog log : logs) {
            for (Trace trace : log.traces()) {
                long previous = trace.instances().get(0).start();
                for (LoggedInstance instance : trace.instances().stream()
                        .sorted(Comparator.comparingLong(LoggedInstance::end))
                        .toList()) {
                    seconds.merge(
                            log.activities().get(instance.activity()),
                            (instance.end() - previous) / 1000.0 / cases,
                            Double::sum);
                    previous = instance.end();
                }
            }
        }
        return seconds;
    }
}
