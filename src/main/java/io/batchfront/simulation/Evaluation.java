package io.batchfront.simulation;

import io.batchfront.model.Warning;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Trial} showed.
 *
 * @param diagnosis one entry per activity, or none if the trial did not ask
 * @param profile null unless the trial asked
 */
public record Evaluation(
        List<Kpis> replications,
        List<ActivityDiagnosis> diagnosis,
        List<Warning> warnings,
        @Nullable RunProfile profile) {

    public Evaluation(List<Kpis> replications, List<ActivityDiagnosis> diagnosis, List<Warning> warnings) {
        this(replications, diagnosis, warnings, null);
    }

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

    /** The overload that the first overloaded replication found, with its mean load over all that found it. */
    public Optional<Overload> overload() {
        List<Overload> found = replications.stream()
                .map(Kpis::overload)
                .filter(Objects::nonNull)
                .toList();
        return found.stream()
                .findFirst()
                .map(first -> new Overload(
                        first.activity(),
                        Estimate.of(found.stream()
                                        .filter(other -> other.activity() == first.activity())
                                        .mapToDouble(Overload::load)
                                        .toArray())
                                .mean()));
    }
}
