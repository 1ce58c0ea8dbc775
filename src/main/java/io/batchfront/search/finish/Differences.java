package io.batchfront.search.finish;

import io.batchfront.simulation.Estimate;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import java.util.Objects;
import java.util.stream.IntStream;

/** Paired comparisons: two evaluations on the same replications differ by far less noise than either has alone. */
final class Differences {

    private Differences() {}

    /** How much less of the KPI the first has than the second. */
    static Estimate advantage(Evaluation first, Evaluation second, Kpi kpi) {
        return Estimate.of(IntStream.range(0, first.replications().size())
                .mapToDouble(index -> second.replications().get(index).get(kpi)
                        - first.replications().get(index).get(kpi))
                .toArray());
    }

    /** By more than the standard error of the difference. */
    static boolean isMeasurablyLess(Evaluation first, Evaluation second, Kpi kpi) {
        Estimate advantage = advantage(first, second, kpi);
        return advantage.mean() > halfWidth(advantage) / 2;
    }

    /** By more than the half-width of the difference's interval. */
    static boolean isSurelyLess(Evaluation first, Evaluation second, Kpi kpi) {
        Estimate advantage = advantage(first, second, kpi);
        return advantage.mean() > halfWidth(advantage);
    }

    /** A single replication shows no noise. */
    static double halfWidth(Estimate estimate) {
        return Objects.requireNonNullElse(estimate.ci95(), 0.0);
    }
}
