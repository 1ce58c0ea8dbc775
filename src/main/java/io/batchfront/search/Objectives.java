package io.batchfront.search;

import io.batchfront.search.front.Fitness;
import io.batchfront.search.front.Point;
import io.batchfront.search.front.Scale;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;

/** The two KPIs to minimise. */
public record Objectives(Kpi time, Kpi cost) {

    public Point of(Evaluation evaluation) {
        return new Point(evaluation.mean(time), evaluation.mean(cost));
    }

    public Fitness fitness(Evaluation evaluation, double[] violations) {
        return new Fitness(new double[] {evaluation.mean(time), evaluation.mean(cost)}, violations);
    }

    /** The baseline's values. For a time of zero its cycle time stands in, and for anything else of zero, one. */
    public Scale scale(Evaluation baseline) {
        return new Scale(unit(time, baseline), unit(cost, baseline));
    }

    private static double unit(Kpi kpi, Evaluation baseline) {
        double value = baseline.mean(kpi);
        if (value == 0 && kpi.isTime()) {
            value = baseline.mean(Kpi.CASE_CYCLE_TIME);
        }
        return value > 0 ? value : 1;
    }
}
