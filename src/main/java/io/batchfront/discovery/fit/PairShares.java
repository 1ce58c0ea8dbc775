package io.batchfront.discovery.fit;

import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.discovery.log.Sample;
import io.batchfront.discovery.log.Trace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** How often each activity is directly followed by each other in the order of starts, as shares of all such pairs. */
public final class PairShares {
    private record Pair(String first, String second) {}

    private final Map<Pair, Double> shares = new LinkedHashMap<>();
    private final int pairs;

    public PairShares(EventLog log) {
        pairs = log.size() - log.traces().size();
        for (Trace trace : log.traces()) {
            List<String> names = trace.instances().stream()
                    .sorted(LoggedInstance.BY_TIME)
                    .map(instance -> log.activities().get(instance.activity()))
                    .toList();
            for (int next = 1; next < names.size(); next++) {
                shares.merge(new Pair(names.get(next - 1), names.get(next)), 1.0, Double::sum);
            }
        }
        shares.replaceAll((pair, count) -> count / pairs);
    }

    /** Half the sum of absolute differences. */
    double distanceTo(PairShares other) {
        return distanceTo(other, pair -> true);
    }

    /** The same around some activities, as a share of the pairs there, less what chance accounts for. */
    public double distortionAround(Set<String> activities, PairShares other) {
        Predicate<Pair> around = pair -> activities.contains(pair.first()) || activities.contains(pair.second());
        Sample own = Sample.of(shares.entrySet().stream()
                .filter(pair -> around.test(pair.getKey()))
                .mapToDouble(Map.Entry::getValue));
        double chance = Math.sqrt(own.size() / (2 * Math.PI * own.sum() * pairs)) / 2;
        return distanceTo(other, around) / own.sum() - chance;
    }

    private double distanceTo(PairShares other, Predicate<Pair> counted) {
        Map<Pair, Double> difference = new LinkedHashMap<>(shares);
        other.shares.forEach((pair, share) -> difference.merge(pair, -share, Double::sum));
        difference.keySet().removeIf(counted.negate());
        return Sample.of(difference.values(), Math::abs).sum() / 2;
    }
}
