package io.batchfront.search.phase;

import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Kpis;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Cuts and joins one policy's evaluations by their replications. */
public final class Evaluations {

    private Evaluations() {}

    /** The diagnosis and the warnings are those of the earlier part. */
    public static Evaluation joined(Evaluation earlier, Evaluation later) {
        return with(
                earlier,
                Stream.concat(earlier.replications().stream(), later.replications().stream())
                        .toList());
    }

    public static Evaluation first(Evaluation evaluation, int replications) {
        return with(evaluation, evaluation.replications().subList(0, replications));
    }

    /** About the half-width that a figure's 95% interval would have on so many replications. */
    public static double halfWidthAt(int replications, Evaluation evaluation, Kpi kpi) {
        return halfWidthAt(
                replications,
                evaluation.replications().stream()
                        .mapToDouble(kpis -> kpis.get(kpi))
                        .toArray());
    }

    public static double halfWidthAt(int replications, double[] values) {
        double mean = Arrays.stream(values).average().orElse(0);
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return 2 * Math.sqrt(squares / Math.max(1, values.length - 1) / replications);
    }

    private static Evaluation with(Evaluation evaluation, List<Kpis> replications) {
        return new Evaluation(replications, evaluation.diagnosis(), evaluation.warnings());
    }
}
