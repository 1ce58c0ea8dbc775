package io.batchfront.search;

import io.batchfront.policy.Policy;
import io.batchfront.search.front.Point;
import io.batchfront.simulation.Estimate;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Turns simulated policies into what a search reports. */
public final class Members {

    private Members() {}

    /** Without intervals: the replications that a policy was chosen on flatter it. */
    public static Member provisional(Policy policy, Evaluation evaluation, Objectives objectives, boolean suggested) {
        Point point = objectives.of(evaluation);
        return new Member(
                policy,
                new Estimate(point.time(), null),
                new Estimate(point.cost(), null),
                means(evaluation),
                List.of(),
                suggested,
                List.of(),
                evaluation);
    }

    public static Member confirmed(
            Policy policy,
            Evaluation evaluation,
            Objectives objectives,
            List<Member.RuleEffect> effects,
            boolean suggested,
            List<Member.AdoptionStep> steps) {
        return new Member(
                policy,
                evaluation.estimate(objectives.time()),
                evaluation.estimate(objectives.cost()),
                means(evaluation),
                effects,
                suggested,
                steps,
                evaluation);
    }

    private static Map<Kpi, Double> means(Evaluation evaluation) {
        Map<Kpi, Double> means = new EnumMap<>(Kpi.class);
        for (Kpi kpi : Kpi.values()) {
            if (!Double.isNaN(evaluation.mean(kpi))) {
                means.put(kpi, evaluation.mean(kpi));
            }
        }
        return Collections.unmodifiableMap(means);
    }
}
