package io.batchfront.discovery.fit;

import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.Sample;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A log beside simulations of a model. Distances are means over the simulations.
 *
 * @param pairDistance half the sum of absolute differences between the shares of consecutive activity pairs, from 0 to 1
 * @param spanDistance the earth mover's distance between case spans, in seconds
 */
public record Fit(
        List<ActivityCount> activities, Sample logSpans, Sample modelSpans, double pairDistance, double spanDistance) {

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
                spans,
                spansOf.apply(EventLog.together(simulated)),
                Sample.of(simulated, one -> pairs.distanceTo(new PairShares(one)))
                        .mean(),
                Sample.of(simulated, one -> spans.distanceTo(spansOf.apply(one)))
                        .mean());
    }

    private static Map<String, Double> perCase(List<EventLog> logs) {
        double cases = logs.stream().mapToInt(log -> log.traces().size()).sum();
        Map<String, Double> counts = new HashMap<>();
        logs.forEach(log -> log.instances()
                .forEach(instance -> counts.merge(log.activities().get(instance.activity()), 1.0, Double::sum)));
        counts.replaceAll((name, count) -> count / cases);
        return counts;
    }
}
