package io.batchfront.search;

import io.batchfront.policy.Policy;
import io.batchfront.simulation.Estimate;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import java.util.List;
import java.util.Map;

/**
 * A policy and how it did. Intervals and effects come with the confirmation; until then they are null and empty.
 *
 * @param kpis the mean of every KPI
 * @param suggested whether this is the member to begin with
 * @param steps the way from today's policy to this one; empty unless it is the suggested member of a final front
 * @param evaluation the replications behind the figures
 */
public record Member(
        Policy policy,
        Estimate time,
        Estimate cost,
        Map<Kpi, Double> kpis,
        List<RuleEffect> effects,
        boolean suggested,
        List<AdoptionStep> steps,
        Evaluation evaluation) {

    /** What one activity's rule buys: the objectives with it, less the objectives with it alone removed. */
    public record RuleEffect(int activity, double time, double cost) {}

    /**
     * One activity takes the member's rule.
     *
     * @param time reached with this step and all before it, like {@code cost}; both are NaN while the process is overloaded
     */
    public record AdoptionStep(int activity, double time, double cost) {}
}
