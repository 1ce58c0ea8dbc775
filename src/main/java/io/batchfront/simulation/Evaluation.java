package io.batchfront.simulation;

import io.batchfront.model.Warning;
import java.util.List;

/**
 * What a {@link Trial} showed.
 *
 * @param diagnosis one entry per activity, or none if the trial did not ask
 */
public record Evaluation(List<Kpis> replications, List<ActivityDiagnosis> diagnosis, List<Warning> warnings) {

    public double mean(Kpi kpi) {
        double sum = 0;
        for (Kpis kpis : replications) {
            sum += kpis.get(kpi);
        }
        return sum / replications.size();
    }

    public Estimate estimate(Kpi kpi) {
        return Estimate.of(
                replications.stream().mapToDouble(kpis -> kpis.get(kpi)).toArray());
    }
}
