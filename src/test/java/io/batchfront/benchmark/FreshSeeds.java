package io.batchfront.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.format.LoadedModel;
import io.batchfront.policy.Policy;
import io.batchfront.search.Optimization;
import io.batchfront.search.front.ParetoFront;
import io.batchfront.search.front.Point;
import io.batchfront.search.front.ReferenceFront;
import io.batchfront.search.front.Scale;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Overrides;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Judges fronts of one problem on random numbers that no search has seen. */
final class FreshSeeds {
    private static final long SEED = 1000;
    private static final int REPLICATIONS = 20;

    private final LoadedModel model;
    private final Settings settings;
    private final Optimization problem;
    private final Simulator simulator;
    private final Map<Policy, Point> known = new ConcurrentHashMap<>();

    FreshSeeds(LoadedModel model, Settings settings) {
        this.model = model;
        this.settings = settings;
        this.problem = Optimizations.resolve(model, settings);
        this.simulator = Simulator.compile(
                Optimizations.scenario(model, settings.with(new Overrides(null, null, SEED, null, null, null, null))));
    }

    /** The policies of the front that {@code optimize --json} printed. */
    List<Policy> policies(JsonNode result) {
        return result.get("front")
                .valueStream()
                .map(member -> Optimizations.baseline(model, settings.withPolicy(member.get("policy"))))
                .toList();
    }

    /** The hypervolume of the first front over that of the second, as {@code compare} measures it. */
    double hypervolumeRatio(List<Policy> front, List<Policy> other) {
        Point baseline = point(problem.baseline());
        ReferenceFront reference = new ReferenceFront(
                List.of(points(front), points(other)), baseline, new Scale(baseline.time(), baseline.cost()));
        return reference.hypervolume(points(front)) / reference.hypervolume(points(other));
    }

    List<Point> points(List<Policy> front) {
        return ParetoFront.of(front.parallelStream().map(this::point).toList());
    }

    Point point(Policy policy) {
        return known.computeIfAbsent(
                policy,
                unused -> problem.objectives()
                        .of(simulator.evaluate(new Trial(policy, 0, REPLICATIONS, Trial.Detail.KPIS))));
    }
}
