package io.batchfront.search;

import io.batchfront.policy.Policy;
import io.batchfront.simulation.Estimate;
import io.batchfront.simulation.Kpi;
import java.util.List;
import java.util.Map;

/**
 * A policy and how it did. Intervals and effects come with the confirmation; until then they are null and empty.
 *
 * @param kpis the mean of every KPI
 * @param suggested whether this is the knee of the front
 */
public record Member(
        Policy policy,
        Estimate time,
        Estimate cost,
        Map<Kpi, Double> kpis,
        List<RuleEffect> effects,
        boolean suggested) {

    /** What one activity's rule buys: the objectives with it, less the objectives with it alone removed. */
    public record RuleEffect(int activity, double time, double cost) {}
}
