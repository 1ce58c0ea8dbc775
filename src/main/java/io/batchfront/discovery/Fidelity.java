package io.batchfront.discovery;

import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.Sample;
import io.batchfront.discovery.log.Trace;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A log beside simulations of a model. Distances are means over the simulations.
 *
 * @param pairDistance half the sum of absolute differences between the shares of consecutive activity pairs, from 0 to 1
 * @param spanDistance the earth mover's distance between case spans, in seconds
 */
public record Fidelity(
        List<ActivityCount> activities, Sample logSpans, Sample modelSpans, double pairDistance, double spanDistance) {

    /** Instances per case. */
    public record ActivityCount(String name, double inLog, double inModel) {}

    /** Activities are matched by name. */
    public static Fidelity of(EventLog log, List<EventLog> simulated) {
        Map<List<String>, Double> pairs = pairShares(log);
        Sample spans = log.spans();
        Map<String, Double> inLog = perCase(List.of(log));
        Map<String, Double> inModel = perCase(simulated);
        return new Fidelity(
                log.activities().stream()
                        .map(name ->
                                new ActivityCount(name, inLog.getOrDefault(name, 0.0), inModel.getOrDefault(name, 0.0)))
                        .toList(),
                spans,
                EventLog.together(simulated).spans(),
                Sample.of(simulated, one -> distance(pairs, pairShares(one))).mean(),
                Sample.of(simulated, one -> spans.distanceTo(one.spans())).mean());
    }

    private static Map<String, Double> perCase(List<EventLog> logs) {
        double cases = logs.stream().mapToInt(log -> log.traces().size()).sum();
        Map<String, Double> counts = new HashMap<>();
        logs.forEach(log -> log.instances()
                .forEach(instance -> counts.merge(log.activities().get(instance.activity()), 1.0, Double::sum)));
        counts.replaceAll((name, count) -> count / cases);
        return counts;
    }

    private static Map<List<String>, Double> pairShares(EventLog log) {
        Map<List<String>, Double> shares = new LinkedHashMap<>();
        for (Trace trace : log.traces()) {
            List<String> names = trace.instances().stream()
                    .map(instance -> log.activities().get(instance.activity()))
                    .toList();
            for (int next = 1; next < names.size(); next++) {
                shares.merge(List.of(names.get(next - 1), names.get(next)), 1.0, Double::sum);
            }
        }
        int pairs = log.size() - log.traces().size();
        shares.replaceAll((pair, count) -> count / pairs);
        return shares;
    }

    private static double distance(Map<List<String>, Double> one, Map<List<String>, Double> other) {
        Map<List<String>, Double> difference = new LinkedHashMap<>(one);
        other.forEach((pair, share) -> difference.merge(pair, -share, Double::sum));
        return Sample.of(difference.values(), Math::abs).sum() / 2;
    }
}
