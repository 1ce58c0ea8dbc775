package io.batchfront.discovery.fit;

import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.discovery.log.Sample;
import io.batchfront.discovery.log.Trace;
import io.batchfront.model.LogFit;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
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
        Map<String, DoubleSummaryStatistics> inLog = sincePreviousEnd(List.of(log));
        Map<String, DoubleSummaryStatistics> inModel = sincePreviousEnd(simulated);
        Map<String, LogFit.Figure> figures = new LinkedHashMap<>();
        for (String name : log.activities()) {
            if (inLog.containsKey(name) && inModel.containsKey(name)) {
                figures.put(
                        name,
                        new LogFit.Figure(
                                inLog.get(name).getAverage(), inModel.get(name).getAverage()));
            }
        }
        return Collections.unmodifiableMap(figures);
    }

    /** Ends are what every log has. */
    private static Map<String, DoubleSummaryStatistics> sincePreviousEnd(List<EventLog> logs) {
        Map<String, DoubleSummaryStatistics> seconds = new HashMap<>();
        for (EventLog log : logs) {
            for (Trace trace : log.traces()) {
                List<LoggedInstance> byEnd = trace.instances().stream()
                        .sorted(Comparator.comparingLong(LoggedInstance::end))
                        .toList();
                for (int i = 1; i < byEnd.size(); i++) {
                    seconds.computeIfAbsent(
                                    log.activities().get(byEnd.get(i).activity()),
                                    name -> new DoubleSummaryStatistics())
                            .accept((byEnd.get(i).end() - byEnd.get(i - 1).end()) / 1000.0);
                }
            }
        }
        return seconds;
    }
}
