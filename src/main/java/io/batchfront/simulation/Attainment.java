package io.batchfront.simulation;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a policy does against one {@link Requirement}.
 *
 * @param share of the cases that were in time; null if no simulated case matched the filter
 * @param ci95 the half-width of its 95% interval; null for a single replication
 * @param met whether the interval's lower end reaches the required share. An overloaded process meets nothing
 */
public record Attainment(@Nullable Double share, @Nullable Double ci95, boolean met) {
    /** A mean of shares that are all exactly the required one may be off in its last bit. */
    private static final double ROUNDING = 1e-12;

    /** One for each requirement, in their order. */
    public static List<Attainment> of(List<Requirement> requirements, Evaluation evaluation) {
        return IntStream.range(0, requirements.size())
                .mapToObj(index -> of(requirements.get(index), index, evaluation))
                .toList();
    }

    private static Attainment of(Requirement requirement, int index, Evaluation evaluation) {
        double[] shares = evaluation.replications().stream()
                .mapToDouble(kpis -> kpis.sharesInTime().get(index))
                .filter(share -> !Double.isNaN(share))
                .toArray();
        if (shares.length == 0) {
            return new Attainment(null, null, false);
        }
        Estimate estimate = Estimate.of(shares);
        double lowerEnd = estimate.mean() - Objects.requireNonNullElse(estimate.ci95(), 0.0);
        return new Attainment(
                estimate.mean(),
                estimate.ci95(),
                evaluation.overload().isEmpty() && lowerEnd >= requirement.share() - ROUNDING);
    }
}
